// no-list: true
import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { Comment } from './shared/comment';
import { run } from './shared/harness';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule],
  template: `<textarea rows="10" cols="80" spellcheck="false" [formControl]="control"></textarea>`,
})
export class App extends Comment {}
run(App);

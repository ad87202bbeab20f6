import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule],
  template: `
    <label for="city">City</label>
    <input id="city" [formControl]="city" />
  `,
})
class App {
  city = new FormControl('');
}
bootstrapApplication(App);

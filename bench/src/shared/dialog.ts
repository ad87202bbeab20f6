import { Component, Injector } from '@angular/core';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';

@Component({ imports: [MatDialogModule], template: '<h2 mat-dialog-title>Saved</h2>' })
class Notice {}

// Only its size counts, so it is enough that the bundler cannot drop it.
Object.assign(window, { openDialog: (injector: Injector) => injector.get(MatDialog).open(Notice) });

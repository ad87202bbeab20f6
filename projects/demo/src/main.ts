import { provideHttpClient, withFetch } from '@angular/common/http';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { EXAMPLES } from './shell/examples';
import { Shell } from './shell/shell';

bootstrapApplication(Shell, {
  providers: [
    provideHttpClient(withFetch()),
    provideRouter([...EXAMPLES, { path: '**', redirectTo: EXAMPLES[0].path }]),
  ],
});

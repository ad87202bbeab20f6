import { JsonPipe } from '@angular/common';
import { HttpErrorResponse } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NGC_OMNIBOX, OmniboxSource } from 'ngc-omnibox';
import { catchError, of } from 'rxjs';
import { Contact, ContactsApi } from '../data/contacts-api';

@Component({
  imports: [NGC_OMNIBOX, FormsModule, JsonPipe],
  styles: `
    [role='alert']:not(:empty) {
      margin-bottom: 0.25rem;
      color: light-dark(#b3261e, #ffb4ab);
      overflow-wrap: anywhere;
    }
  `,
  template: `
    <div class="switches">
      <label>
        <input type="checkbox" [(ngModel)]="slow" />
        Slow saving
      </label>
      <label>
        <input type="checkbox" [(ngModel)]="fail" />
        Broken saving
      </label>
    </div>
    <label for="to">To</label>
    <!-- Above the field, where the open list does not cover it. -->
    <div role="alert" [textContent]="problem()"></div>
    <ngc-omnibox
      #box="ngcOmnibox"
      multiple
      openOnFocus
      createOnBlur
      [(value)]="recipients"
      [source]="search"
      [displayWith]="address"
      [compareWith]="isSame"
      [createChoice]="save"
      (queryChange)="problem.set('')"
    >
      <ngc-omnibox-choices>
        <span *ngcOmniboxChoice="let contact of box">
          {{ contact.address }}
          <button
            type="button"
            [attr.aria-label]="'Remove ' + contact.address"
            (click)="box.unchoose(contact)"
          >
            ×
          </button>
        </span>
      </ngc-omnibox-choices>
      <ngc-omnibox-field><input id="to" inputmode="email" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxItem="let contact of box">{{ contact.address }}</div>
        <div *ngcOmniboxCreate="let text">Create “{{ text }}”</div>
        <div ngc-omnibox-suggestions-error>The address book did not answer.</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ recipients() | json }}</p>
  `,
})
export class Recipients {
  private api = inject(ContactsApi);

  recipients = signal<Contact[]>([]);
  problem = signal('');
  slow = signal(false);
  fail = signal(false);

  search: OmniboxSource<Contact> = ({ query }) => this.api.search(query);
  address = (contact: Contact) => contact.address;
  isSame = (a: Contact, b: Contact) => a.id === b.id;

  /** The text stays in the field until the server has saved it. `null` leaves it there. */
  save = (address: string) => {
    this.problem.set('');
    return this.api.save(address, { delay: this.slow() ? 1500 : 0, fail: this.fail() }).pipe(
      catchError((response: HttpErrorResponse) => {
        const reason = response.error?.error ?? 'The server did not answer.';
        this.problem.set(`“${address}” was not saved. ${reason}`);
        return of(null);
      }),
    );
  };
}

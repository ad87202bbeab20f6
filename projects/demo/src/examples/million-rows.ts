import { DecimalPipe, JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import { NGC_OMNIBOX, OmniboxSource } from 'ngc-omnibox';

const TICKETS = Array.from({ length: 1_000_000 }, (_, index) => index + 1);

@Component({
  imports: [NGC_OMNIBOX, DecimalPipe, JsonPipe],
  template: `
    <label for="ticket">Ticket</label>
    <ngc-omnibox
      #box="ngcOmnibox"
      requireMatch
      openOnFocus
      [(value)]="ticket"
      [source]="fromNumber"
    >
      <ngc-omnibox-field>
        <input id="ticket" inputmode="numeric" placeholder="The number to start from" />
      </ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxItem="let ticket of box">
          Ticket {{ ticket | number }}
          @if (ticket % 7 === 0) {
            <br />
            <small>Rows need not be of one height.</small>
          }
        </div>
        <div ngc-omnibox-suggestions-empty>Tickets run from 1 to 1,000,000.</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ ticket() | json }}</p>
  `,
})
export class MillionRows {
  ticket = signal<number | null>(null);

  fromNumber: OmniboxSource<number> = ({ query }) => {
    const first = Number(query.replaceAll(',', '') || 1);
    return first >= 1 ? TICKETS.slice(first - 1) : [];
  };
}

import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { Observable } from 'rxjs';

export interface Contact {
  id: number;
  address: string;
}

/** The client of the demo's address book. `delay` and `fail` make the server slow or broken. */
@Injectable({ providedIn: 'root' })
export class ContactsApi {
  private readonly http = inject(HttpClient);

  search(query: string): Observable<Contact[]> {
    return this.http.get<Contact[]>('/api/contacts', { params: { q: query } });
  }

  save(address: string, params: { delay: number; fail: boolean }): Observable<Contact> {
    return this.http.post<Contact>('/api/contacts', { address }, { params });
  }
}

import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { OmniboxPage } from 'ngc-omnibox';
import { Observable } from 'rxjs';
import { City } from './places';

/** `country` holds country codes. `delay` and `fail` make the server slow or broken. */
interface Options {
  country?: readonly string[];
  delay?: number;
  fail?: boolean;
}

/** The client of the demo's HTTP API. */
@Injectable({ providedIn: 'root' })
export class CitiesApi {
  private readonly http = inject(HttpClient);

  search(query: string, cursor: unknown, options: Options = {}): Observable<OmniboxPage<City>> {
    const params = { q: query, cursor: Number(cursor ?? 0), ...options };
    return this.http.get<OmniboxPage<City>>('/api/cities', { params });
  }

  get(id: number): Observable<City> {
    return this.http.get<City>(`/api/cities/${id}`);
  }
}

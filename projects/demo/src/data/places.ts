import { httpResource } from '@angular/common/http';
import { computed, Injectable } from '@angular/core';

export interface City {
  id: number;
  name: string;
  country: string;
  population: number;
}

interface Country {
  code: string;
  name: string;
}

const CODES =
  'AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HN HR HT HU ID IE IL IM IN IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW';

/** The countries that have a place in the data, named in a language and sorted. */
export function countriesIn(language: string): Country[] {
  const names = new Intl.DisplayNames(language, { type: 'region' });
  return CODES.split(' ')
    .map((code) => ({ code, name: names.of(code) ?? code }))
    .sort((a, b) => a.name.localeCompare(b.name, language));
}

/** Every place, largest first, for searching in the browser. The list is empty until it has loaded. */
@Injectable({ providedIn: 'root' })
export class Places {
  private readonly rows = httpResource<[number, string, string, number][]>(() => '/api/places');

  readonly cities = computed<City[]>(() => {
    const names = new Map(countriesIn('en').map(({ code, name }) => [code, name]));
    const rows = this.rows.hasValue() ? this.rows.value() : [];
    return rows.map(([id, name, code, population]) => ({
      id,
      name,
      country: names.get(code) ?? code,
      population,
    }));
  });
}

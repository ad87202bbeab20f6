import type { State } from '../state';
import { searchFor, typeText } from './typing';

// Where each pick ends its query, a quick user types the next one while Enter still waits for the reply.
// That typing is held back, and then played again, so a slow server gives what a quick one would.

/** Has Enter wait for the best match of the field's text. `enter` presses it again. */
export function enterLater(state: State, enter: () => void): void {
  const { settings, search, text, waits } = state;
  if (waits.entered) return void waits.entered.push(text.query());
  if (!settings.picksEndQuery()) return waits.forRows('pick', enter);
  const entered = [text.query()];
  waits.forRows('pick', () => playAgain(state, entered, enter), {
    entered,
    // Not at once, since whatever calls the wait off may close the list too.
    onCallOff: () => text.query() !== entered[0] && search.start(text.sought(), 1),
  });
}

function playAgain(state: State, entered: readonly string[], enter: () => void): void {
  const { search, text } = state;
  const typed = text.query();
  let played = entered[0];
  const typeUpTo = (next: string) => {
    const added = next.slice(played.length);
    const kept = text.kind() === 'used' ? '' : text.query();
    played = next;
    if (added) typeText(state, kept + added);
    return !!added;
  };
  text.type(played);
  // A refresh has searched for the whole text meanwhile.
  if (search.query() !== text.sought()) searchFor(state, played);
  enter();
  for (const next of entered.slice(1)) if (typeUpTo(next)) enter();
  typeUpTo(typed);
}

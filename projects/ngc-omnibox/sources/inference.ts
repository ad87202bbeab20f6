import type { OmniboxSource } from 'ngc-omnibox';
import type { Observable } from 'rxjs';

/**
 * A source of any suggestions. `OmniboxSource<T>` is invariant, so its first member only types the
 * request of an inline function, and the second admits the sources that are already typed.
 */
export type AnySource = OmniboxSource<unknown> | CallableFunction;

type InResult<Result> = Result extends readonly (infer T)[]
  ? T
  : Result extends { suggestions: infer Suggestions }
    ? InResult<Suggestions>
    : never;

type InAnswer<Answer> =
  Answer extends Observable<infer Result> ? InResult<Result> : InResult<Awaited<Answer>>;

/** What a source suggests: `City` for an `OmniboxSource<City>`. */
export type SuggestionOf<Source> = Source extends (request: never) => infer Answer
  ? InAnswer<Answer>
  : never;

/** `Inferred`, widened to the type that the result is assigned to, if there is one. */
export type Widened<Inferred, Declared> = Inferred | (unknown extends Declared ? never : Declared);

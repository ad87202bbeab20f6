import type { OmniboxItem } from 'ngc-omnibox';
import type { Observable } from 'rxjs';

// Angular infers `any` for the type parameter of an input that a template leaves out, and `never` for that of `[]`.
type IfUnbound<Parameter, Then, Else> = [Parameter] extends [never]
  ? Then
  : unknown extends Parameter
    ? Then
    : Else;

/** An `<ngc-option>` may hold any value, and only the app knows its type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unknowable = any;

/** TypeScript checks the other bindings once before it reads an arrow function in the template. */
export type NotYetInferred<Item> = (item: Item) => Unknowable;

export type Maybe<T> = T | null | undefined;
export type Answer<T> = Maybe<T> | PromiseLike<Maybe<T>> | Observable<Maybe<T>>;

/** A select's item, from the type of its `items` or else from that of its `source`. */
export type SelectItem<Listed, Served> = IfUnbound<
  Listed,
  IfUnbound<Served, Unknowable, OmniboxItem<Served>>,
  Listed
>;

type ValueOfOne<Item, ItemValue> = IfUnbound<
  ItemValue,
  Item,
  ItemValue extends (item: never) => infer Value
    ? Value
    : ItemValue extends keyof Item
      ? Item[ItemValue]
      : Item
>;

/** One of something, or with `multiple` an array. Where that is known only at run time, it is either. */
export type OneOrMany<One, Multiple> = IfUnbound<
  Multiple,
  One | null,
  Multiple extends false | 'false' | null | undefined ? One | null : One[]
>;

/** What a select stores. */
export type SelectValue<Item, ItemValue, Multiple> = OneOrMany<
  ValueOfOne<Item, ItemValue>,
  Multiple
>;

type Loose<Value> = Value extends readonly (infer Each)[] ? readonly Loose<Each>[] : Value;
type Overlaps<A, B> = [A] extends [Loose<B> | null | undefined]
  ? true
  : [Extract<NonNullable<B>, A>] extends [never]
    ? false
    : true;

/** Lets a bound `value` through if its type is narrower or wider than what the select stores, and no other. */
export type Fitting<Bound, Stored> = Overlaps<Bound, Stored> extends true ? unknown : Stored;

/** `[(value)]` gives back the type that it was given. */
export type Emitted<Bound, Stored> = IfUnbound<Bound, Stored, Bound>;

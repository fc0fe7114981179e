import { ANY_NUMBER } from '../../base/arguments';
import { aBoolean, type Shape } from '../../base/shape';

/** What the options have turned out to touch in two documents. */
export interface OptionUse {
  /** `ignore` has left some element with only its indentation. */
  readonly hasEmptied: boolean;
  /** Paths have freed the order under some parents. */
  readonly hasUnordered: boolean;
}

/** What the engine must know of any option that is set. Getting one of these wrong is a silent false pass. */
export interface Effects<Value> {
  /**
   * Whether two texts with equal tokens are sure to pass with it, and nobody could tell that the engine never ran.
   * That holds for an option that only ever forgives. If in doubt, false costs only time.
   */
  readonly allowsShortcut: boolean | ((value: Value) => boolean);
  /**
   * Whether it lets subtrees with different fingerprints pass. It does not if it rewrites both documents alike,
   * since fingerprints are taken afterwards. If in doubt, true costs only time.
   */
  readonly isLenient: boolean | ((use: OptionUse) => boolean);
  /** Set for a user's function that can watch the comparison, which is then made once, in full. */
  readonly watches?: boolean;
}

/** An option, with all that is to be said about it. Its plain type and its fluent method are derived from this. */
export interface Declaration<Value = unknown, Method = string | undefined, Values extends unknown[] = never>
  extends Effects<Value> {
  readonly shape: Shape;
  /** The name of the fluent method, if it is not that of the option. */
  readonly method: Method;
  /** The value that a call of that method sets. */
  fromCall(before: Value | undefined, values: Values): unknown;
  readonly mostArguments: number;
}

/** Any declaration. */
export type Declarations = Readonly<Record<string, Declaration<never>>>;

/** The plain options that a table declares. */
export type ValuesOf<Table> = {
  -readonly [Key in keyof Table]?: Table[Key] extends { fromCall(before: infer Value, values: never): unknown }
    ? Value
    : never;
};

/** The effects of an option that only forgives, by rewriting both documents alike. */
export const REWRITES = { allowsShortcut: true, isLenient: false } as const;

/** An option that is on or off. Its method turns it on, unless given false. */
export function flag<const Method extends string | undefined = undefined>(
  effects: Effects<boolean>,
  method?: Method,
): Declaration<boolean, NoInfer<Method>, [on?: boolean]> {
  return { ...effects, shape: aBoolean, method: method as Method, mostArguments: 1, fromCall: (_, [on = true]) => on };
}

/** An option whose method takes its value. A missing argument is a mistake, not a way to leave it unset. */
export function valued<Value>(shape: Shape, effects: Effects<Value>) {
  return <Method extends string, Values extends unknown[] = [value: Value]>(
    method: Method,
    fromCall: (before: Value | undefined, values: Values) => unknown = (_, [value]) => value ?? null,
  ): Declaration<Value, Method, NoInfer<Values>> => ({ ...effects, shape, method, mostArguments: 1, fromCall });
}

/** An option whose method takes items one by one or in arrays, and adds them to those that it has. */
export function listed<Item, Value = readonly Item[]>(shape: Shape, effects: Effects<Value>) {
  return <Method extends string, Values extends unknown[] = (Item | readonly Item[])[]>(
    method: Method,
    fromCall: (before: Value | undefined, values: Values) => unknown = addedTo,
  ): Declaration<Value, Method, NoInfer<Values>> => ({
    ...effects,
    shape,
    method,
    mostArguments: ANY_NUMBER,
    fromCall,
  });
}

export function addedTo(before: unknown, values: readonly unknown[]): unknown[] {
  return [typeof before === 'boolean' ? [] : (before ?? []), ...values].flat();
}

/** What all the options that are set amount to. */
export function effectsOf(options: object, table: Declarations) {
  const isSet = (value: unknown) =>
    value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0);
  const set = Object.entries(options).flatMap(([key, value]) => (isSet(value) ? [{ ...table[key], value }] : []));
  return {
    // An option that no table knows is not known to be safe.
    allowsShortcut: set.every(({ allowsShortcut: allows, value }) =>
      typeof allows === 'function' ? allows(value as never) : allows,
    ),
    isWatched: set.some(({ watches }) => watches),
    isLenient: (use: OptionUse) =>
      set.some(({ isLenient = true }) => (typeof isLenient === 'function' ? isLenient(use) : isLenient)),
  };
}

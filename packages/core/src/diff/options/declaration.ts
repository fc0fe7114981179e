import { ANY_NUMBER } from '../../base/arguments';
import { aBoolean, type Shape } from '../../base/shape';

/** What the options with paths have selected in two documents, as far as that makes a comparison lenient. */
export interface OptionUse {
  /** `ignore` has left some element with only its indentation. */
  readonly hasEmptied: boolean;
  /** Paths have freed the order under some parents. */
  readonly hasUnordered: boolean;
}

/**
 * What the engine must know about an option in order to take its shortcuts. A wrong entry here can cause a false pass.
 */
export interface Effects<Value> {
  /**
   * Whether the token shortcut may be taken with this option. It may if equal texts are sure to pass, and no callback
   * or error would be missed. If in doubt say false, which costs only time.
   */
  readonly allowsShortcut: boolean | ((value: Value) => boolean);
  /**
   * Whether the option lets subtrees with different fingerprints pass. One that rewrites both documents alike does not,
   * since fingerprints are taken afterwards. If in doubt say true, which costs only time.
   */
  readonly isLenient: boolean | ((use: OptionUse) => boolean);
  /**
   * Set for a callback that can observe comparisons. The engine then makes each comparison exactly once, and skips
   * none.
   */
  readonly watches?: boolean;
}

/**
 * One row of the option table. The option's plain type, its validation and its fluent method are all derived from it.
 */
export interface Declaration<Value = unknown, Method = string | undefined, Values extends unknown[] = never>
  extends Effects<Value> {
  readonly shape: Shape;
  /** The name of the fluent method, if it is not that of the option. */
  readonly method: Method;
  /** The option's new value after a call of its fluent method. */
  fromCall(before: Value | undefined, values: Values): unknown;
  readonly mostArguments: number;
}

/** A table of options, by their names. */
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

/** The combined effects of the options that are set. */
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

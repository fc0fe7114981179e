import { isElementSource } from '../input/element-source';
import { enclosingCallOf } from '../template/tests/enclosing-call';
import { OWN_NAMESPACES } from '../xpath/options';
import { mergeDefaults } from './options/merge';
import type { XmlDefaults } from './options/xml-options';
import type { Call } from './verdict';

/** A call as it stands inside another assertion, whose options and negation then count too. */
export function withinEnclosingCall(received: unknown, call: Call): Call {
  const enclosing = enclosingCallOf(received);
  if (!enclosing) return call;
  const { at: _, ...options } = (enclosing.options ?? {}) as XmlDefaults;
  const defaults = {
    ...mergeDefaults(call.defaults, options),
    [OWN_NAMESPACES]: options[OWN_NAMESPACES] ?? call.defaults[OWN_NAMESPACES],
    // The selected element takes the place of a default `at`.
    ...(isElementSource(received) && { at: false as const }),
  };
  return { ...call, defaults, negated: call.negated !== enclosing.negated };
}

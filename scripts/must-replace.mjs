/**
 * Like `text.replace`, for rewriting what another tool has written. It throws if nothing matches, which means that the
 * tool has changed its output.
 * @param {string} text
 * @param {string | RegExp} pattern
 * @param {string | ((...found: string[]) => string)} replacement
 */
export function mustReplace(text, pattern, replacement) {
  const replaced = text.replace(pattern, /** @type {string} */ (replacement));
  if (replaced === text) throw new Error(`The build expected to find ${pattern} in: ${text.slice(0, 200)}`);
  return replaced;
}

/** A mistake in how we were called. */
export class UsageError extends TypeError {}

const ownErrors = new WeakSet<object>();

/** Marks an error that is about the user's input, such as a failure or malformed XML. Our own frames would not help with it. */
export const markAsOwn = (error: Error): unknown => ownErrors.add(error);

/** The error for an optional package that is not installed. Its stack would only show how we looked for that. */
export function missingPackage(message: string, cause: unknown): Error {
  const error = new Error(message, (cause as { code?: string }).code === 'MODULE_NOT_FOUND' ? undefined : { cause });
  markAsOwn(error);
  return error;
}

/** Makes the stack of our own errors start at the caller of `entry`. Errors from users' callbacks keep theirs. */
export function blamingCaller<Result>(entry: (...values: never[]) => unknown, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof UsageError || ownErrors.has(error as object)) Error.captureStackTrace?.(error as Error, entry);
    throw error;
  }
}

/** A mistake in how we were called. Its stack is made to start at the user's call, since our own frames would not help. */
export class UsageError extends TypeError {}

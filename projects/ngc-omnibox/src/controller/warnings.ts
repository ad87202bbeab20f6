// These run in development only.

/** A failure that no slot shows, or one that looks like a mistake in the code, must not pass unseen. */
export function warnOfFailure(of: string, error: unknown, { isShown }: { isShown: boolean }): void {
  const isMistake = error instanceof TypeError;
  if (isShown && !isMistake) return;
  const advice =
    isMistake && !error.message.startsWith('ngc-omnibox')
      ? ' If it is a method, it has lost `this`: write it as an arrow function in a property.'
      : '';
  // An HttpErrorResponse is no Error, and has only its message to tell of itself.
  const text = error instanceof Error ? error : ((error as Error | null)?.message ?? error);
  console.warn(`ngc-omnibox: [${of}] failed: ${String(text)}${advice}`, error);
}

export function warnOfUnstableInput(name: string): void {
  console.warn(
    `ngc-omnibox: [${name}] is a new function on every check of the view, so a real change of it ` +
      'goes unnoticed. Make the function once, in a property or a computed(), and not with bind() ' +
      'or a call in the template.',
  );
}

export function warnUnlessMultiple(method: string, isMultiple: boolean): void {
  if (isMultiple) return;
  console.warn(`ngc-omnibox: ${method}() does nothing for a single value. Add "multiple".`);
}

export function warnOfRestlessLookUp(): void {
  console.warn(
    'ngc-omnibox: [resolveValue] changes a signal that it reads each time that it is called, so labels ' +
      'no longer follow its signals. Change that signal with update(), or inside untracked().',
  );
}

export function warnUnlessAtCaret(isAtCaret: boolean): void {
  if (!isAtCaret) console.warn('ngc-omnibox: insertText() does nothing here. Add "atCaret".');
}

let journal: (() => void)[] | undefined;

/** Runs a synchronous edit. If it throws, everything that it changed is put back. */
export function atomically<T>(edit: () => T): T {
  const outer = journal;
  const steps = (journal = outer ?? []);
  const mark = steps.length;
  try {
    return edit();
  } catch (error) {
    rollBack(steps, mark);
    throw error;
  } finally {
    journal = outer;
  }
}

/** Whether `onRollback` would keep a step. Hot paths ask first, to save making the closure. */
export function inTransaction(): boolean {
  return journal !== undefined;
}

/** Says how to undo a change to state outside the XML, should the running `atomically` fail. */
export function onRollback(undo: () => void): void {
  journal?.push(undo);
}

/** Runs an edit for its result alone, and then puts back everything that it changed. */
export function tentatively<T>(edit: () => T): T {
  return atomically(() => {
    const steps = journal!;
    const mark = steps.length;
    const result = edit();
    rollBack(steps, mark);
    return result;
  });
}

function rollBack(steps: (() => void)[], mark: number): void {
  journal = undefined;
  while (steps.length > mark) steps.pop()!();
}

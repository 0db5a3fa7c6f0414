type Undo = (target: unknown, old: unknown) => void;

/** Three slots a step: how to undo it, and the two arguments for that. */
const journal: unknown[] = [];
/** The journal is reused, as most edits are too small to pay for one of their own. */
const KEPT_SLOTS = 1024;
let used = 0;
let isRecording = false;
/** Moves on with every step of an edit to any deck, as each calls `onRollback`, and with every undoing of one. */
let clock = 0;

/** Runs a synchronous edit. If it throws, everything that it changed is put back. */
export function atomically<T>(edit: () => T): T {
  const wasRecording = isRecording;
  const mark = used;
  isRecording = true;
  try {
    return edit();
  } catch (error) {
    rollBack(mark);
    throw error;
  } finally {
    isRecording = wasRecording;
    if (!wasRecording) forgetSteps(mark);
  }
}

/**
 * Says how to undo a change, should the running `atomically` fail. Hot paths pass a lasting function and its arguments,
 * to save making a closure.
 */
export function onRollback(undo: () => void): void;
export function onRollback<Target, Old>(undo: (target: Target, old: Old) => void, target: Target, old: Old): void;
export function onRollback(undo: Undo, target?: unknown, old?: unknown): void {
  clock++;
  if (!isRecording) return;
  journal[used++] = undo;
  journal[used++] = target;
  journal[used++] = old;
}

/** Runs an edit for its result alone, and then puts back everything that it changed. */
export function tentatively<T>(edit: () => T): T {
  return atomically(() => {
    const mark = used;
    const result = edit();
    rollBack(mark);
    return result;
  });
}

/** Makes a function keep its answer until something is edited, so that a loop which only reads does not rescan. */
export function untilEdited<T>(read: () => T): () => T {
  let known: { readonly answer: T; readonly time: number } | undefined;
  return () => {
    if (known?.time !== clock) known = { answer: read(), time: clock };
    return known.answer;
  };
}

function rollBack(mark: number): void {
  isRecording = false;
  while (used > mark) {
    const [undo, target, old] = journal.slice(used - 3, used);
    forgetSteps(used - 3);
    (undo as Undo)(target, old);
    clock++;
  }
}

function forgetSteps(mark: number): void {
  while (used > mark) journal[--used] = undefined;
  if (used === 0 && journal.length > KEPT_SLOTS) journal.length = 0;
}

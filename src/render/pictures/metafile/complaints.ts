// The converter has no logging option: it tells `console.warn` what it leaves out.
const PREFIX = "[emf-converter] ";

let queue: Promise<unknown> = Promise.resolve();

/**
 * Runs a conversion and collects what the converter would have printed. Other messages reach the console as ever.
 * Conversions take turns, so that each hears only its own.
 */
export function withComplaints<T>(convert: () => Promise<T>): Promise<{ result: T; complaints: ReadonlySet<string> }> {
  const turn = queue.then(async () => {
    const complaints = new Set<string>();
    const original = console.warn;
    const listener = (...parts: unknown[]): void => {
      const [first] = parts;
      if (typeof first === "string" && first.startsWith(PREFIX)) complaints.add(parts.join(" ").slice(PREFIX.length));
      else original.apply(console, parts);
    };
    console.warn = listener;
    try {
      return { result: await convert(), complaints };
    } finally {
      if (console.warn === listener) console.warn = original;
    }
  });
  queue = turn.then(
    () => undefined,
    () => undefined,
  );
  return turn;
}

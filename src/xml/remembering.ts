const MOST_TEXTS = 256;
const LONGEST_TEXT = 8 << 10;

/** Makes a function remember its answers for recent short texts, as the slides of a deck repeat much of their markup. */
export function remembering<T>(work: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    if (text.length > LONGEST_TEXT) return work(text);
    let answer = answers.get(text);
    if (answer === undefined) {
      if (answers.size >= MOST_TEXTS) answers.clear();
      answers.set(text, (answer = work(text)));
    }
    return answer;
  };
}

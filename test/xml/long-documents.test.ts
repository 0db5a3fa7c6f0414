import { expect, it } from "vitest";
import { RECORD } from "../../src/xml/records.js";
import { scan } from "../../src/xml/scanner.js";
import { WINDOW_SIZE } from "../../src/xml/usual-tags.js";
import { failsWith } from "../support/decks.js";

const PIECE = '<a:b c="1" xmlns:n="urn:n"><d e="é&gt;"/>t&amp;u<fg></fg></a:b>';
const padded = (padding: number, piece: string) => `<r>${"x".repeat(padding)}${piece}</r>`;
const paddings = Array.from({ length: PIECE.length + 10 }, (_, before) => WINDOW_SIZE - before);

/** What the records below the root say, apart from where in the text the piece stands. */
function recordsOf(padding: number) {
  const records = [...scan(padded(padding, PIECE), "test", 9).records.slice(RECORD)];
  return records.map((value, at) => (at % RECORD === RECORD - 1 ? value : value - Math.sign(value) * padding));
}

it("indexes a tag alike wherever the scanner's window ends in it", () => {
  expect(recordsOf(0)).toHaveLength(3 * RECORD);
  for (const padding of paddings) expect(recordsOf(padding), `after ${padding}`).toEqual(recordsOf(0));
});

it.each(["<ab></a>", "<a></ab>", '<a b="<"/>', '<a b="1"c="2"/>', "<a b/>", "<a>&b;</a>", "</r><r>"])(
  "refuses %s wherever the window ends in it",
  (piece) => {
    for (const padding of paddings)
      expect(() => scan(padded(padding, piece), "test", 9)).toThrow(failsWith("MALFORMED_XML"));
  },
);

it.each(['"', "'"])("counts depth and elements alike with %s around values", (quote) => {
  const nested = `<a b=${quote}1${quote}>`.repeat(5) + "</a>".repeat(5);
  expect(scan(nested, "test", 5, 5).records).toHaveLength(5 * RECORD);
  expect(() => scan(nested, "test", 4, 5)).toThrow("more than 4 deep");
  expect(() => scan(nested, "test", 5, 4)).toThrow("more than 4 elements");
  expect(() => scan(`<a xmlns=${quote}urn:a${quote}/>`, "test", 5, 1)).toThrow("more than 1 elements");
});

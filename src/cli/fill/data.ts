import { readCsv } from "./csv.js";
import { decode } from "../decode.js";
import { readJson } from "./json.js";
import { type Data, DataError, valueAt } from "./record.js";

/** What a user can say where a data file is ambiguous. */
export interface DataOptions {
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly records?: string;
}

/** An opening that a header such as `[Name],[City]` or `{{name}}` does not have. */
const JSON_START = /^\s*(\/\/.*\n\s*|\/\*[^]*?\*\/\s*)*(\{\s*(["'“}/]|\w+\s*:)|\[\s*([{["\]/\d]|$))/;

/** Reads CSV or JSON, told apart by content. `tags` are the names that will be looked up. */
export function readData(bytes: Uint8Array, tags: readonly string[], options: DataOptions = {}): Data {
  const { text: decoded, notices } = decode(bytes, options.encoding);
  const text = withoutCodeFence(decoded);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) {
    throw new DataError('This is XML or HTML, not CSV or JSON. Save the sheet as "CSV UTF-8" and give that file.');
  }
  const data = JSON_START.test(text) ? readJson(text, tags, options.records) : readCsv(text, tags, options.delimiter);
  const [first] = data.records;
  if (!first) throw new DataError("There are no records. Give a header row with rows below it, or JSON objects.");
  // Every value is looked up, so that an ambiguous one stops the run before anything is written.
  const values = data.records.flatMap(({ fields }) => tags.map((tag) => valueAt(fields, tag)));
  if (values.every((value) => value === undefined)) {
    const cause = `None of the names (${some(first.fields.names.list)}) matches a tag (${some(tags)}).`;
    throw new DataError(`${cause} Name the columns or keys after the tags, or pass --delimiter.`);
  }
  return { records: data.records, notices: [...notices, ...data.notices] };
}

/** Data copied from a chat or a wiki comes in a Markdown fence. Its lines are emptied, so the others keep their numbers. */
function withoutCodeFence(text: string): string {
  return /^\s*```/.test(text)
    ? text
        .replace(/```.*/, "")
        .trimEnd()
        .replace(/\n```$/, "")
    : text;
}

function some(names: readonly string[]): string {
  const shown = names.slice(0, 8).map((name) => `"${name.slice(0, 40)}"`);
  return [...shown, ...(names.length > shown.length ? ["…"] : [])].join(", ");
}

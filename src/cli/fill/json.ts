// Records from JSON: one object, an array, an array wrapped in an object, or JSON Lines.
import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { type Data, DataError, type DataRecord, Fields, Names, type Value, valueAt } from "./record.js";

const DEEPEST_NESTING = 200;

interface List {
  readonly path: string;
  readonly items: readonly Value[];
}

/** `listPath` names the array that holds the records, or is "." for the whole document. */
export function readJson(text: string, tags: readonly string[], listPath?: string): Data {
  const documents = splitDocuments(text).map(({ source, line }) => parseDocument(source, line));
  const [root] = documents;
  if (documents.length !== 1 || !(root instanceof Fields) || listPath === ".") {
    return { records: recordsOf(documents.flat()), notices: [] };
  }
  const items = listPath === undefined ? wrappedList(root, tags) : valueAt(root, listPath);
  if (listPath !== undefined && !Array.isArray(items)) {
    throw new DataError(`--records names "${listPath}", but there is no array of that name.`);
  }
  return { records: Array.isArray(items) ? withShared(recordsOf(items), root) : recordsOf([root]), notices: [] };
}

function recordsOf(items: readonly Value[]): DataRecord[] {
  return items.map((fields, index) => {
    if (fields instanceof Fields) return { fields, line: fields.line };
    throw new DataError(`Record ${index + 1} is not an object. Write each record like {"name": "Ada"}.`);
  });
}

/** The array that the tags are meant for, if they are not meant for the object around it. */
function wrappedList(root: Fields, tags: readonly string[]): Value[] | undefined {
  const found = (items: readonly Value[]): string[] =>
    tags.filter((tag) => items.some((item) => valueAt(item, tag) !== undefined));
  const own = new Set(found([root]));
  const lists = listsIn(root, "").map((list) => ({ ...list, tags: found(list.items) }));
  if (own.size === 0 && lists.length === 1) return [...lists[0]!.items];
  const most = Math.max(1, ...lists.map((list) => list.tags.length));
  const best = lists.filter((list) => list.tags.length === most);
  const [first] = best;
  if (!first) return undefined;
  const addsTags = first.tags.some((tag) => !own.has(tag));
  if (!addsTags && own.size > most) return undefined;
  if (addsTags && best.length === 1) return [...first.items];
  const choices = [...best.map(({ path }) => path), ...(addsTags ? [] : ["."])].map((path) => `--records ${path}`);
  throw new DataError(`The tags fit more than one part of the file. Choose with ${choices.join(" or ")}`);
}

function listsIn({ names, values }: Fields, prefix: string): List[] {
  return values.flatMap((value, index) => {
    const path = prefix + names.list[index]!;
    if (value instanceof Fields) return listsIn(value, `${path}.`);
    return Array.isArray(value) && (value.length === 0 || value[0] instanceof Fields) ? [{ path, items: value }] : [];
  });
}

/** Gives every record those fields of the wrapper that no record has. */
function withShared(records: readonly DataRecord[], wrapper: Fields): DataRecord[] {
  const taken = new Names([...new Set(records.flatMap(({ fields }) => fields.names.list))]);
  const isShared = wrapper.names.list.map((name) => taken.find(name).length === 0);
  const names = wrapper.names.list.filter((_, index) => isShared[index]);
  const values = wrapper.values.filter((_, index) => isShared[index]);
  return records.map(({ line, fields }) => ({
    line,
    fields: new Fields(new Names([...fields.names.list, ...names]), [...fields.values, ...values], line),
  }));
}

/** Cuts after each outermost closing bracket. */
function splitDocuments(text: string): { source: string; line: number }[] {
  const scanner = createScanner(text, true);
  const documents: { source: string; line: number }[] = [];
  let [depth, start, line] = [0, -1, 1];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const token = text[scanner.getTokenOffset()];
    if (start < 0 && token === ",") continue;
    if (start < 0) [start, line] = [scanner.getTokenOffset(), scanner.getTokenStartLine() + 1];
    if ((token === "{" || token === "[") && ++depth > DEEPEST_NESTING) {
      throw new DataError(`The JSON is nested more than ${DEEPEST_NESTING} deep. Check its closing brackets.`, line);
    }
    if ((token === "}" || token === "]") && --depth === 0) {
      documents.push({ source: text.slice(start, scanner.getPosition()), line });
      start = -1;
    }
  }
  return start < 0 ? documents : [...documents, { source: text.slice(start), line }];
}

function parseDocument(source: string, firstLine: number): Value {
  // Nodes are visited in order, so lines are counted once.
  let [line, counted] = [firstLine, 0];
  const lineAt = (offset: number): number => {
    for (; counted < offset; counted++) if (source[counted] === "\n") line++;
    return line;
  };
  const convert = ({ type, offset, length, value, children = [] }: Node): Value => {
    if (type === "array") return children.map(convert);
    if (type === "string" || type === "null") return value as string | null;
    if (type !== "object") return source.slice(offset, offset + length);
    const start = lineAt(offset);
    const names = new Names(children.map((property) => property.children![0]!.value as string));
    return new Fields(
      names,
      children.map((property) => convert(property.children![1]!)),
      start,
    );
  };
  const errors: ParseError[] = [];
  const tree = parseTree(source, errors, { allowTrailingComma: true });
  const [fault] = errors;
  if (!fault) return convert(tree!);
  const cause = printParseErrorCode(fault.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  const near = source.slice(fault.offset, fault.offset + 24).split("\n")[0];
  const message = `Not valid JSON: ${cause} at ${near ? `"${near}"` : "the end"}.`;
  throw new DataError(`${message} Check the commas, brackets and straight double quotes.`, lineAt(fault.offset));
}

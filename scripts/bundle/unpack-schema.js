// Ships in dist, where it turns what pack-schema.js wrote back into the tables of src/schema/generated.

/** An element's name in a content row, or the `=type` after one. */
export const CONTENT_WORD = /=[\w:]+|(\w+:)?(\w+)/g;

/** A table from rows that are apart by `;`. A row's key is its position, unless `names` has one. */
export function unpackRows(rows, names) {
  const table = {};
  rows.split(";").forEach((row, position) => {
    if (row) table[names[position] ?? position] = row;
  });
  return table;
}

/** The types of the elements, and the contents of the types. */
export function unpackElements(rows, names, typeColumn, firstLeaf) {
  const column = typeColumn.split(",");
  const types = {};
  let seen = 0;
  let nextLeaf = firstLeaf;
  let lastPrefix;
  const contents = rows.replace(CONTENT_WORD, (word, prefix, local) => {
    if (!local || word === "any") return word;
    const name = (lastPrefix = prefix ?? lastPrefix) + local;
    if (types[name] === undefined) {
      const entry = column[seen++];
      const mark = entry[0] === "~" ? "~" : "";
      const position = entry.slice(mark.length) || nextLeaf++;
      types[name] = mark + (names[position] ?? position);
    }
    return name;
  });
  return [types, unpackRows(contents, names)];
}

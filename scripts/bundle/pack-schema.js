// Packs the schema tables. Equal types become one, and a type is known by a number unless the code names it.
import assert from "node:assert/strict";
import { Enumerations } from "./pack-enumerations.js";
import { CONTENT_WORD, unpackElements, unpackRows } from "./unpack-schema.js";

const TYPE_REFERENCE = /(?<==)[\w:]+/g;
const json = JSON.stringify;
const withoutMark = (type) => type.replace("~", "");

/** Numbers the types in order, with one number for those that have the same definition and are not named. */
function numbering(types, definitionOf, isNamed) {
  const byDefinition = new Map();
  const positions = new Map();
  const representatives = [];
  const names = {};
  for (const type of new Set(types)) {
    const definition = isNamed(type) ? type : json([definitionOf(type)]);
    if (!byDefinition.has(definition)) byDefinition.set(definition, representatives.push(type) - 1);
    positions.set(type, byDefinition.get(definition));
    if (isNamed(type)) names[positions.get(type)] = type;
  }
  const idOf = (type) => names[positions.get(type)] ?? String(positions.get(type));
  return { positions, representatives, names, idOf, rename: (row = "") => row.replace(TYPE_REFERENCE, idOf) };
}

function elementsIn(content) {
  return [...content.matchAll(CONTENT_WORD)].filter(([, prefix]) => prefix).map(([name]) => name);
}

function withoutRepeatedPrefixes(content) {
  let last;
  return content.replace(CONTENT_WORD, (word, prefix, local) => {
    if (!prefix) return word;
    const isRepeated = prefix === last && local !== "any";
    last = prefix;
    return isRepeated ? local : word;
  });
}

function byFrequency(items) {
  const counts = new Map();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
}

/** The text of a module that exports all the tables. `words` are those in the strings of the rest of the code. */
export function packSchema(
  { ELEMENT_TYPES, TYPE_CONTENTS, TYPE_ATTRIBUTES, SIMPLE_TYPES, TYPE_UNITS },
  words,
  enumerations,
) {
  const isNamed = (type) => words.has(type) || (/:[CS]T_/.test(type) && words.has(type.split(":")[1]));
  const references = (table) => Object.values(table).flatMap((row) => row.match(TYPE_REFERENCE) ?? []);

  const simpleTypes = [...byFrequency(references(TYPE_ATTRIBUTES)), ...Object.keys(SIMPLE_TYPES).filter(isNamed)];
  const simple = numbering(simpleTypes, (type) => SIMPLE_TYPES[type], isNamed);

  // An element's type is listed where the element is first mentioned, so the roots get a row that mentions them.
  const children = new Set(Object.values(TYPE_CONTENTS).flatMap(elementsIn));
  const roots = Object.keys(ELEMENT_TYPES).filter((name) => !children.has(name));
  const contents = { roots: roots.join(" "), ...TYPE_CONTENTS };
  const elements = [...roots, ...children];
  const complexTypes = [
    ...Object.keys(contents),
    ...elements.map((name) => withoutMark(ELEMENT_TYPES[name])),
    ...references(contents),
    ...Object.keys(TYPE_ATTRIBUTES).filter(isNamed),
  ];
  const definitionOf = (type) => [contents[type], simple.rename(TYPE_ATTRIBUTES[type]), TYPE_UNITS[type]];
  const { positions, representatives, names, idOf, rename } = numbering(complexTypes, definitionOf, isNamed);

  const containers = representatives.filter((type) => type in contents);
  let nextLeaf = containers.length;
  const column = elements.map((name) => {
    const position = positions.get(withoutMark(ELEMENT_TYPES[name]));
    const mark = ELEMENT_TYPES[name].startsWith("~") ? "~" : "";
    if (position !== nextLeaf) return mark + position;
    nextLeaf++;
    return mark;
  });
  const contentRows = containers.map((type) => withoutRepeatedPrefixes(rename(contents[type]))).join(";");
  const attributeRows = representatives.map((type) => simple.rename(TYPE_ATTRIBUTES[type])).join(";");
  const valueRows = simple.representatives.map((type) => SIMPLE_TYPES[type]).join(";");
  const units = representatives.filter((type) => type in TYPE_UNITS).map((type) => [idOf(type), TYPE_UNITS[type]]);

  const [unpackedTypes, unpackedContents] = unpackElements(contentRows, names, column.join(), containers.length);
  const unpackedAttributes = unpackRows(attributeRows, names);
  const unpackedValues = unpackRows(valueRows, simple.names);
  for (const name of elements) assert.equal(unpackedTypes[name], ELEMENT_TYPES[name].replace(/[\w:]+/, idOf));
  for (const type of complexTypes) {
    assert.equal(unpackedContents[idOf(type)] ?? "", rename(contents[type]));
    assert.equal(unpackedAttributes[idOf(type)], TYPE_ATTRIBUTES[type] && simple.rename(TYPE_ATTRIBUTES[type]));
  }
  for (const type of simpleTypes) assert.equal(unpackedValues[simple.idOf(type)], SIMPLE_TYPES[type]);

  return `import { unpackElements, unpackRows } from "./unpack-schema.js";
    ${Enumerations.IMPORT}
    const names = ${json(names)};
    export const [ELEMENT_TYPES, TYPE_CONTENTS] =
      unpackElements(${json(contentRows)}, names, ${json(column.join())}, ${containers.length});
    export const TYPE_ATTRIBUTES = unpackRows(${json(attributeRows)}, names);
    export const SIMPLE_TYPES = unpackRows(${enumerations.textCode(valueRows)}, ${json(simple.names)});
    export const TYPE_UNITS = ${json(Object.fromEntries(units))};`;
}

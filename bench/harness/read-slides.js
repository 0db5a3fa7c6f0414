// Reads an output with other people's ZIP and XML code, so that Slidewright is not its own judge.
import { posix } from "node:path";
import { hash } from "node:crypto";
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";

const DEFLATED = 8;

function unzipCompressed(bytes) {
  return unzipSync(bytes, {
    filter({ name, compression, originalSize }) {
      const isXml = /\.(xml|rels)$/.test(name);
      if (isXml && originalSize > 0 && compression !== DEFLATED) throw new Error(`${name} is not compressed.`);
      return true;
    },
  });
}

/** Every element of a part as `{ name, attributes, text, descendants }`, in document order. */
function elementsOf(entries, name) {
  if (!entries[name]) throw new Error(`${name} is missing.`);
  const elements = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => {
    const element = { name: tag.name, attributes: tag.attributes, text: "", descendants: [] };
    for (const ancestor of open) ancestor.descendants.push(element);
    elements.push(element);
    open.push(element);
  });
  parser.on("text", (text) => {
    if (open.length > 0) open.at(-1).text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(strFromU8(entries[name])).close();
  return elements;
}

const named = (elements, name) => elements.filter((element) => element.name === name);
const first = (element, name) => element?.descendants.find((descendant) => descendant.name === name);

function textOf(element) {
  return named(element.descendants, "a:t")
    .map(({ text }) => text)
    .join("");
}

function describeShape(shape) {
  const { x, y } = first(shape, "a:off")?.attributes ?? {};
  const { cx, cy } = first(first(shape, "a:xfrm"), "a:ext")?.attributes ?? {};
  const run = first(shape, "a:rPr")?.attributes;
  return {
    geometry: first(shape, "a:prstGeom")?.attributes.prst,
    box: [x, y, cx, cy].map((emu) => emu / 12700),
    fill: first(first(shape, "p:spPr"), "a:srgbClr")?.attributes.val,
    text: textOf(shape),
    bold: run?.b === "1",
    fontSize: run?.sz / 100,
  };
}

function describeTable(table) {
  return named(table.descendants, "a:tr").map((row) => named(row.descendants, "a:tc").map(textOf));
}

/** The entry names that a part's relationships lead to, by id. */
function targetsOf(entries, name) {
  const { dir, base } = posix.parse(name);
  const relationships = named(elementsOf(entries, `${dir}/_rels/${base}.rels`), "Relationship");
  return new Map(
    relationships.map(({ attributes }) => [attributes.Id, posix.resolve("/", dir, attributes.Target).slice(1)]),
  );
}

function describeChart(entries, name) {
  const elements = elementsOf(entries, name);
  const workbook = targetsOf(entries, name).get(named(elements, "c:externalData")[0]?.attributes["r:id"]);
  return {
    values: named(elements, "c:val").flatMap(({ descendants }) =>
      named(descendants, "c:v").map(({ text }) => Number(text)),
    ),
    hasWorkbook: workbook in entries && "xl/worksheets/sheet1.xml" in unzipSync(entries[workbook]),
  };
}

function describeSlide(entries, name) {
  const elements = elementsOf(entries, name);
  const targets = targetsOf(entries, name);
  const embedded = named(elements, "a:blip").flatMap(({ attributes }) => attributes["r:embed"] ?? []);
  const charts = named(elements, "c:chart").map(({ attributes }) =>
    describeChart(entries, targets.get(attributes["r:id"])),
  );
  return {
    ...(charts.length > 0 && { charts }),
    shapes: named(elements, "p:sp").map(describeShape),
    tables: named(elements, "a:tbl").map(describeTable),
    pictures: embedded.map((id) => hash("sha256", entries[targets.get(id)])),
  };
}

/** The shapes, tables, charts and picture digests of each slide, in order. Throws if any XML is stored uncompressed. */
export function readSlides(bytes) {
  const entries = unzipCompressed(bytes);
  const targets = targetsOf(entries, "ppt/presentation.xml");
  const listed = named(elementsOf(entries, "ppt/presentation.xml"), "p:sldId");
  return listed.map(({ attributes }) => describeSlide(entries, targets.get(attributes["r:id"])));
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SaxesParser } from "saxes";

/** One element of a schema file. Names and references carry the library's canonical prefixes. */
export interface XsdNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XsdNode[];
}

/** The top-level definitions of all the schemas, by tag and then by name. */
export type Definitions = (tag: string) => ReadonlyMap<string, XsdNode>;

const FILE_PREFIXES = {
  "pml.xsd": "p",
  "dml-main.xsd": "a",
  "dml-chart.xsd": "c",
  "dml-diagram.xsd": "dgm",
  "dml-chartDrawing.xsd": "cdr",
  "dml-picture.xsd": "pic",
  "dml-lockedCanvas.xsd": "lc",
  "shared-commonSimpleTypes.xsd": "s",
  "shared-relationshipReference.xsd": "r",
  "shared-documentPropertiesExtended.xsd": "ep",
  "shared-documentPropertiesCustom.xsd": "op",
  "shared-documentPropertiesVariantTypes.xsd": "vt",
};

/** The schemas refer to each other by the canonical prefixes already, so only their own names need one. */
function parseSchema(text: string, prefix: string): XsdNode[] {
  const qualify = (names: string): string => names.replace(/\S+/g, (n) => (n.includes(":") ? n : `${prefix}:${n}`));
  const document: XsdNode = { tag: "", attributes: {}, children: [] };
  const open = [document];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", (tag) => {
    const isLocalAttribute = tag.local === "attribute" && open.length > 2;
    const attributes: Record<string, string> = {};
    for (const { name, value } of Object.values(tag.attributes)) {
      const isName = /^(type|ref|base|memberTypes)$/.test(name) || (name === "name" && !isLocalAttribute);
      attributes[name] = isName ? qualify(value) : value;
    }
    const node = { tag: tag.local, attributes, children: [] };
    open.at(-1)?.children.push(node);
    open.push(node);
  });
  parser.on("closetag", () => open.pop());
  parser.write(text).close();
  return document.children.flatMap((schema) => schema.children);
}

/** Reads the Transitional schemas of ECMA-376 from a folder. */
export function readDefinitions(folder: string): Definitions {
  const byTag = new Map<string, Map<string, XsdNode>>();
  for (const [file, prefix] of Object.entries(FILE_PREFIXES)) {
    for (const node of parseSchema(readFileSync(join(folder, file), "utf8"), prefix)) {
      if (node.attributes.name === undefined) continue;
      byTag.set(node.tag, (byTag.get(node.tag) ?? new Map<string, XsdNode>()).set(node.attributes.name, node));
    }
  }
  return (tag) => byTag.get(tag) ?? new Map();
}

/** The definition that a node refers to, or the node itself if it is no reference. */
export function resolve(node: XsdNode, definitions: Definitions): XsdNode {
  const { ref } = node.attributes;
  if (ref === undefined) return node;
  const target = definitions(node.tag).get(ref);
  if (!target) throw new Error(`The schemas define no ${node.tag} named ${ref}.`);
  return target;
}

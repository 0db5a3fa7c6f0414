// A small tree over saxes, so that no test depends on the library's own XML reader.
import { SaxesParser } from "saxes";

const OOXML = "http://schemas.openxmlformats.org/";
const STRICT = "http://purl.oclc.org/ooxml/";
const MICROSOFT = "http://schemas.microsoft.com/office/";

const PREFIXES = new Map([
  [`${OOXML}drawingml/2006/main`, "a:"],
  [`${STRICT}drawingml/main`, "a:"],
  [`${OOXML}presentationml/2006/main`, "p:"],
  [`${STRICT}presentationml/main`, "p:"],
  [`${OOXML}officeDocument/2006/relationships`, "r:"],
  [`${STRICT}officeDocument/relationships`, "r:"],
  [`${OOXML}drawingml/2006/chart`, "c:"],
  [`${STRICT}drawingml/chart`, "c:"],
  [`${OOXML}drawingml/2006/diagram`, "dgm:"],
  [`${STRICT}drawingml/diagram`, "dgm:"],
  [`${OOXML}officeDocument/2006/docPropsVTypes`, "vt:"],
  [`${STRICT}officeDocument/docPropsVTypes`, "vt:"],
  [`${OOXML}markup-compatibility/2006`, "mc:"],
  [`${OOXML}package/2006/metadata/core-properties`, "cp:"],
  ["http://purl.org/dc/elements/1.1/", "dc:"],
  ["http://purl.org/dc/terms/", "dcterms:"],
  ["http://www.w3.org/2001/XMLSchema-instance", "xsi:"],
  ["http://www.w3.org/XML/1998/namespace", "xml:"],
  [`${MICROSOFT}drawing/2010/main`, "a14:"],
  [`${MICROSOFT}drawing/2014/main`, "a16:"],
  [`${MICROSOFT}drawing/2016/SVG/main`, "asvg:"],
  [`${MICROSOFT}drawing/2017/decorative`, "adec:"],
  [`${MICROSOFT}powerpoint/2010/main`, "p14:"],
  [`${MICROSOFT}powerpoint/2012/main`, "p15:"],
  [`${MICROSOFT}powerpoint/2015/09/main`, "p159:"],
  [`${MICROSOFT}powerpoint/2018/8/main`, "p188:"],
  // These are written without a prefix.
  ["", ""],
  [`${OOXML}package/2006/relationships`, ""],
  [`${OOXML}package/2006/content-types`, ""],
  [`${OOXML}officeDocument/2006/extended-properties`, ""],
  [`${STRICT}officeDocument/extendedProperties`, ""],
  [`${OOXML}officeDocument/2006/custom-properties`, ""],
  [`${STRICT}officeDocument/customProperties`, ""],
  [`${OOXML}spreadsheetml/2006/main`, ""],
]);

const canonical = ({ uri, local }: { uri: string; local: string }) => (PREFIXES.get(uri) ?? `{${uri}}`) + local;

/**
 * An element. Names carry the usual prefix of their namespace (`a:off`) whatever prefix the file uses, and are
 * `{uri}local` in a namespace that is not listed above.
 */
export class XmlNode {
  readonly children: XmlNode[] = [];
  /** All the character data inside the element. */
  text = "";
  /** The offset in the source just past the element. */
  end = 0;

  constructor(
    readonly name: string,
    readonly namespace: string,
    /** Attributes by canonical name, without namespace declarations. */
    readonly attributes: Record<string, string>,
    readonly parent: XmlNode | undefined,
    /** The offset in the source of the element's `<`. */
    readonly start: number,
    private readonly source: string,
  ) {}

  /** The element as it is written. */
  get xml(): string {
    return this.source.slice(this.start, this.end);
  }

  get childNames(): string[] {
    return this.children.map((child) => child.name);
  }

  child(name: string): XmlNode | undefined {
    return this.children.find((child) => child.name === name);
  }

  descendants(): XmlNode[] {
    return this.children.flatMap((child) => [child, ...child.descendants()]);
  }

  /** The descendants with a name. In a path (`p:spPr/a:xfrm/a:off`), each later step is a child of the one before. */
  findAll(path: string): XmlNode[] {
    const [first, ...steps] = path.match(/(?:\{[^}]*\})?[^/]+/g) ?? [];
    return steps.reduce(
      (nodes, step) => nodes.flatMap((node) => node.children.filter((child) => child.name === step)),
      this.descendants().filter((node) => node.name === first),
    );
  }

  /** The first of `findAll`, if any. */
  find(path: string): XmlNode | undefined {
    return this.findAll(path)[0];
  }

  /** The first of `findAll`. Throws where there is none. */
  get(path: string): XmlNode {
    const node = this.find(path);
    if (!node) throw new Error(`No ${path} in ${this.xml.slice(0, 2000)}`);
    return node;
  }
}

/** The root element of a document. Throws where the XML is not well formed. */
export function parseXml(source: string): XmlNode {
  const parser = new SaxesParser({ xmlns: true });
  let root: XmlNode | undefined;
  let open: XmlNode | undefined;
  const addText = (text: string) => {
    for (let node = open; node; node = node.parent) node.text += text;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", (tag) => {
    const attributes = Object.values(tag.attributes)
      .filter(({ name, prefix }) => name !== "xmlns" && prefix !== "xmlns")
      .map((attribute) => [canonical(attribute), attribute.value] as const);
    const start = source.lastIndexOf("<", parser.position - 1);
    const node = new XmlNode(canonical(tag), tag.uri, Object.fromEntries(attributes), open, start, source);
    open?.children.push(node);
    root ??= node;
    open = node;
  });
  parser.on("closetag", () => {
    if (open) open.end = parser.position;
    open = open?.parent;
  });
  parser.write(source).close();
  if (!root) throw new Error("The document has no root element");
  return root;
}

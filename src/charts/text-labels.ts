// Series names, text categories and other labels, which a chart caches from its workbook.
import type { Part } from "../opc/part.js";
import type { Labels } from "../text/search/search.js";
import type { XmlElement } from "../xml/element.js";
import { relabelWorkbook } from "./text-workbook.js";
import { decodeText, encodeText } from "./workbook/values.js";

const CACHES = ["c:strCache", "c:multiLvlStrCache", "c:strLit", "c15:dlblRangeCache", "c15:dlblFieldTableCache"];
const HOLDERS = [...CACHES, "c:tx", "cx:txData", "cx:strDim"];

/** The labels of a chart. Every series repeats the categories, so equal texts are one label. */
export function labelsOf(frame: XmlElement, part: Part): Labels {
  const places = new Map<string, { holder: XmlElement; element: XmlElement }[]>();
  for (const holder of part.root.descendants(...HOLDERS)) {
    for (const element of holder.name === "c:tx"
      ? holder.childrenNamed("c:v")
      : holder.descendants("c:v", "cx:v", "cx:pt")) {
      const [text, place] = [decodeText(element.text), { holder, element }];
      if (text !== "" && !places.get(text)?.push(place)) places.set(text, [place]);
    }
  }
  const texts = [...places.keys()];
  const write = (changes: ReadonlyMap<number, string>): void => {
    const renamed = new Map<string, string>();
    const holders = new Set<XmlElement>();
    for (const [position, text] of changes) {
      renamed.set(texts[position]!, text);
      for (const { holder, element } of places.get(texts[position]!)!) {
        element.text = encodeText(text);
        holders.add(holder);
      }
    }
    relabelWorkbook(part, new Set([...holders].flatMap((holder) => formulaOf(holder) ?? [])), renamed);
  };
  return { shape: frame, texts, write };
}

function formulaOf(holder: XmlElement): string | undefined {
  const reference = holder.name.startsWith("cx:") ? holder : holder.parent!;
  return reference.children.find(({ name }) => name.endsWith(":f"))?.text;
}

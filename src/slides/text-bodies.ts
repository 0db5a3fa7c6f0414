// Where the shapes of a slide keep their text.
import type { Part } from "../opc/part.js";
import { ALTERNATE_CONTENT, chosenBranch } from "../schema/alternate-content.js";
import { findChild } from "../schema/children.js";
import type { Passage, TextBody } from "../text/search/search.js";
import type { XmlElement } from "../xml/element.js";

type Filter = (element: XmlElement) => boolean;

function tableOf(frame: XmlElement): XmlElement | undefined {
  return frame.find("a:graphic", "a:graphicData", "a:tbl");
}

/** The text bodies that one shape holds in the slide's own part. */
function bodiesOf(shape: XmlElement, isWanted: Filter): XmlElement[] {
  if (shape.name === "p:sp") return shape.childrenNamed("p:txBody");
  const rows = tableOf(shape)?.childrenNamed("a:tr") ?? [];
  return rows.filter(isWanted).flatMap((row) => row.children.flatMap((cell) => cell.childrenNamed("a:txBody")));
}

/** The text of a slide, layout, master or notes part, in order. Nothing is read inside an element that is not wanted. */
export function passagesOf(part: Part, isWanted: Filter = () => true): Passage[] {
  const content = findChild(part.root, "p:cSld");
  const tree = content && isWanted(content) ? findChild(content, "p:spTree") : undefined;
  return tree ? collect(tree, isWanted, []) : [];
}

function collect(container: XmlElement, isWanted: Filter, passages: Passage[]): Passage[] {
  for (const shape of container.children) {
    if (shape.name === ALTERNATE_CONTENT) passages.push(...mergeBranches(shape, isWanted));
    else if (!/^p:(sp|grpSp|graphicFrame)$/.test(shape.name) || !isWanted(shape)) continue;
    else if (shape.name === "p:grpSp") collect(shape, isWanted, passages);
    else if (shape.name === "p:graphicFrame" && !tableOf(shape)) passages.push({ shown: [], copies: [], frame: shape });
    else passages.push({ shown: bodiesOf(shape, isWanted).map((body) => ({ shape, body })), copies: [] });
  }
  return passages;
}

function mergeBranches(alternate: XmlElement, isWanted: Filter): Passage[] {
  const chosen = chosenBranch(alternate);
  const shown: TextBody[] = [];
  const copies: XmlElement[] = [];
  const frames: Passage[] = [];
  for (const branch of alternate.children) {
    for (const passage of collect(branch, isWanted, [])) {
      if (passage.frame && branch === chosen) frames.push(passage);
      for (const text of passage.shown) {
        if (branch === chosen) shown.push(text);
        else copies.push(text.body);
      }
      for (const copy of passage.copies) copies.push(copy);
    }
  }
  return [{ shown, copies }, ...frames];
}

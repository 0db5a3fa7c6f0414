import { perText } from "../../opc/one-per.js";
import type { Part } from "../../opc/part.js";
import { wrapperOf } from "../../schema/alternate-content.js";
import { removeAnimationsOf } from "../../shapes/animation-targets.js";
import { isPreview, nextShapeId } from "../../shapes/shape-elements.js";
import type { XmlElement } from "../../xml/element.js";

/** The id is captured only where it is spelled as Office spells it. */
const ID_OR_USE = /(cNvPr(?=\s)|Cxn(?=\s)|spid(?=[\s=]))(?:(?: id)?="(\d+)")?/g;

const isPlainlySound = perText(showsSoundIds);

/** Takes out of a fresh copy the faults that its source had, so that they do not spread through a merge. */
export function mendCopy(copy: Part, source: Part): void {
  if (isPlainlySound(source, source.keptText())) return;
  const warn = (code: string, fault: string): void => {
    copy.pkg.warn(code, `${source.name} ${fault}; that is mended in its copy.`, source.name);
  };
  const found = copy.root.descendants("p:cNvPr", "p14:cNvPr", "a:stCxn", "a:endCxn");
  const identities = found.filter(({ name }) => name.endsWith("cNvPr"));
  const ids = new Set(identities.map((identity) => identity.attr("id")));
  if (ids.size < identities.length && renumberDuplicates(identities, copy)) {
    warn("DUPLICATE_SHAPE_ID", "gives two shapes the same id");
  }
  const looseEnds = found.filter((end) => end.name.endsWith("Cxn") && !ids.has(end.attr("id")));
  for (const end of looseEnds) end.remove();
  if (looseEnds.length > 0) warn("MISSING_SHAPE", "glues a connector to a shape that is not there");
  if (removeAnimationsOf(copy, (id) => /^\d+$/.test(id) && !ids.has(id))) {
    warn("MISSING_SHAPE", "animates a shape that is not there");
  }
}

/** Whether a part's text shows, with no need for nodes, that its ids differ and that all it names is there. */
function showsSoundIds(text: string): boolean {
  const ids = new Set<string>();
  const named: string[] = [];
  for (const [, kind, id] of text.matchAll(ID_OR_USE)) {
    if (id === undefined || (kind === "cNvPr" && ids.has(id))) return false;
    if (kind === "cNvPr") ids.add(id);
    else named.push(id);
  }
  return named.every((id) => ids.has(id));
}

/** The first shape with an id keeps it. The branches of `mc:AlternateContent` rightly share theirs. */
function renumberDuplicates(identities: readonly XmlElement[], part: Part): boolean {
  const owners = new Map<string | undefined, XmlElement>();
  const renewed = new Map<XmlElement, number>();
  for (const identity of identities) {
    if (isPreview(identity) || isInsideFallback(identity)) continue;
    const shape = wrapperOf(identity.parent!.parent!);
    const owner = owners.get(identity.attr("id")) ?? shape;
    owners.set(identity.attr("id"), owner);
    if (owner === shape) continue;
    renewed.set(shape, renewed.get(shape) ?? nextShapeId(part));
    identity.setAttr("id", renewed.get(shape));
  }
  return renewed.size > 0;
}

/** A fallback may draw one shape as a group, whose members repeat the ids of the choice's. */
function isInsideFallback(identity: XmlElement): boolean {
  const fallback = identity.closest("mc:Fallback");
  return fallback !== undefined && identity.parent!.parent!.parent !== fallback;
}

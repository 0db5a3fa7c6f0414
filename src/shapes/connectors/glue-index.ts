// Which connectors name a shape, and which shape has an id, without a scan for each question. Entries are only ever
// added and are checked when they are used, so removals, moves and rollbacks need not be reported.
import { unwrap, wrapperOf } from "../../schema/alternate-content.js";
import type { XmlElement } from "../../xml/element.js";
import { onRollback } from "../../xml/transaction.js";

export const ENDS = ["a:stCxn", "a:endCxn"] as const;
export type End = (typeof ENDS)[number];

type Entries = Map<number, Set<XmlElement>>;

/** The elements of some names in each part, by their `id` attribute. */
class IdIndex {
  private readonly parts = new WeakMap<XmlElement, Entries>();

  constructor(private readonly names: readonly string[]) {}

  /** The elements that are now in the part of `member` and have this id. */
  find(member: XmlElement, id: number): XmlElement[] {
    const document = member.ownerDocument;
    const listed = document && this.entriesOf(document.root).get(id);
    if (!listed) return [];
    return [...listed].filter((element) => element.ownerDocument === document && idOf(element) === id);
  }

  /** Takes note of what is in a subtree that has been inserted or changed. */
  add(subtree: XmlElement): void {
    const root = subtree.ownerDocument?.root;
    const entries = root && this.parts.get(root);
    if (entries) this.collect(subtree, entries);
  }

  private entriesOf(root: XmlElement): Entries {
    let entries = this.parts.get(root);
    if (!entries) {
      this.parts.set(root, (entries = new Map<number, Set<XmlElement>>()));
      this.collect(root, entries);
      // A rollback may bring back what was missing during this scan.
      onRollback(() => this.parts.delete(root));
    }
    return entries;
  }

  private collect(subtree: XmlElement, entries: Entries): void {
    for (const element of subtree.descendants(...this.names)) {
      const id = idOf(element);
      entries.set(id, (entries.get(id) ?? new Set<XmlElement>()).add(element));
    }
  }
}

function idOf(element: XmlElement): number {
  return Number(element.attr("id"));
}

export const glueIndex = new IdIndex(ENDS);
export const identityIndex = new IdIndex(["p:cNvPr"]);

/** Whether a shape is the one that is read, and not its twin in another branch of `mc:AlternateContent`. */
export function isChosen(shape: XmlElement): boolean {
  return unwrap(wrapperOf(shape)) === shape;
}

/** The `a:stCxn` or `a:endCxn` of a connector. */
export function glueOf(connector: XmlElement, end: End): XmlElement | undefined {
  return connector.find("p:nvCxnSpPr", "p:cNvCxnSpPr", end);
}

/** The first shape with an id, in the part of `member`. */
export function shapeWithId(member: XmlElement, id: number): XmlElement | undefined {
  const shapes = identityIndex.find(member, id).map((identity) => identity.parent!.parent!);
  return shapes.find((shape) => shape.name !== "p:spTree" && isChosen(shape));
}

/** The shape and site that an end is glued to. Glue that names no shape counts as none. */
export function targetOf(connector: XmlElement, end: End): { shape: XmlElement; site: number } | undefined {
  const glue = glueOf(connector, end);
  const shape = glue && shapeWithId(connector, idOf(glue));
  return shape && { shape, site: Number(glue.attr("idx")) || 0 };
}

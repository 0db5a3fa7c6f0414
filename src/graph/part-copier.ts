import { unlessDamaged } from "../opc/damage.js";
import { ContentType, isXmlType } from "../opc/media-types.js";
import { perText } from "../opc/one-per.js";
import type { Package } from "../opc/package.js";
import { splitNumbered } from "../opc/part-names.js";
import type { Part, PartContent } from "../opc/part.js";
import type { Relationship } from "../opc/relationships.js";
import { namedIds } from "../opc/named-ids.js";
import { unusedRelationships } from "../opc/sweep.js";
import { toTransitional } from "../schema/strict.js";
import type { XmlElement } from "../xml/element.js";
import { declareUtf8 } from "../xml/encoding.js";
import { dropReferences } from "./dead-references.js";
import { mediaStoreOf } from "./media-store.js";
import { roleOf } from "./roles.js";

/** How a copy finds its way in another deck. */
export interface Counterparts {
  /** What stands for a layout, master or linked slide of the source deck. Without an answer, the link is dropped. */
  find(part: Part, type: string): Part | undefined;
  /** Told of an element of a copy just before it is dropped for naming a part that has no counterpart. */
  dropping(element: XmlElement, part: Part): void;
}

// A slide that serves as a template is copied again and again.
const idsNamedBy = perText((text) => [...namedIds(text)]);

/** One act of copying parts, within a package or into another, by the roles of their relationships. */
export class PartCopier {
  /** Each part that was copied, with its copy. A relationship back to one of them leads to the copy. */
  readonly copies = new Map<Part, Part>();

  constructor(
    private readonly target: Package,
    private readonly counterparts?: Counterparts,
  ) {}

  /** Copies a part with all that it owns. Relationship ids stay, so its markup needs no change. */
  copy(source: Part, follows: (relationship: Relationship) => boolean = () => true): Part {
    const copy = this.target.add(
      this.nameFor(source),
      source.contentType || ContentType.binary,
      this.contentOf(source),
    );
    this.copies.set(source, copy);
    const unused = unusedRelationships(source);
    for (const relationship of source.rels.all()) {
      if (!follows(relationship) || unused.includes(relationship) || copy.rels.get(relationship.id)) continue;
      const target = this.targetFor(relationship, source);
      if (target) copy.rels.add(relationship.type, target, relationship.id);
    }
    this.mend(source, copy);
    return copy;
  }

  /** What a relationship of `source` leads to in the target package, copied if need be, or `undefined` for nothing. */
  targetFor(relationship: Relationship, source: Part): Part | string | undefined {
    const { part, type, external, target } = relationship;
    if (external) return target;
    if (!part) {
      this.target.warn(
        "MISSING_PART",
        `${source.name} refers to the missing ${target}; its copy does not.`,
        source.name,
      );
      return undefined;
    }
    const copy = this.copies.get(part);
    if (copy) return copy;
    const role = roleOf(type);
    if (role === "owned") return this.copy(part);
    if (part.pkg === this.target) return part;
    if (role !== "media") return this.counterparts?.find(part, type);
    if (part.rels.storage) return this.copy(part);
    return mediaStoreOf(this.target).import(part, patternOf(part));
  }

  private nameFor(source: Part): string {
    return this.target.freeName(patternOf(source));
  }

  /** Another deck gets content of its own, checked, as the source may be closed or changed before it is saved. */
  private contentOf(source: Part): PartContent {
    const text = isXmlType(source.contentType) ? unlessDamaged(() => source.keptText()) : undefined;
    if (text === undefined) return source.pkg === this.target ? source.bytes() : new Uint8Array(source.bytes());
    return declareUtf8(source.pkg === this.target ? text : toTransitional(text));
  }

  /** Takes out of a copy the references whose relationships did not come along, or never existed. */
  private mend(source: Part, copy: Part): void {
    const content = copy.snapshot();
    const isDead = (id: string): boolean => id !== "" && !copy.rels.get(id);
    if (typeof content !== "string" || !idsNamedBy(source, content).some(isDead)) return;
    const dropping = (element: XmlElement, id: string): void => {
      const relationship = source.rels.get(id);
      const message = `${source.name} names the missing relationship ${id}; its copy does not.`;
      if (!relationship) this.target.warn("MISSING_RELATIONSHIP", message, source.name);
      else if (relationship.part) this.counterparts?.dropping(element, relationship.part);
    };
    unlessDamaged(() => {
      dropReferences(copy.root, isDead, dropping);
    });
  }
}

/** A part's name without its number, or any number within it that would run into a new one. */
function patternOf({ name }: Part): string {
  const { stem, suffix } = splitNumbered(name);
  return stem.replace(/(?<!\d)\d+$/, "") + suffix;
}

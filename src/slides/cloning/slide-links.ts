// A link between two slides survives their being cloned into another deck, in whichever order they come.
import { onePer } from "../../opc/one-per.js";
import type { Package } from "../../opc/package.js";
import { livePartOf, type Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { insertChild } from "../../schema/children.js";
import { deckOf } from "../../schema/deck.js";
import type { XmlElement } from "../../xml/element.js";
import { onRollback } from "../../xml/transaction.js";
import { slideListOf } from "../part-list.js";

/** A link of a copy, taken out of its holder until the slide that it leads to has a copy too. */
interface WaitingLink {
  readonly holder: XmlElement;
  readonly link: XmlElement;
  /** The relationship id that it has been given for now, if an earlier copy of its slide was there. */
  provisionalId?: string;
}

class SlideLinks {
  private readonly copies = new WeakMap<Part, Part>();
  private readonly waiting = new WeakMap<Part, WaitingLink[]>();
  private readonly all = new Set<WaitingLink>();
  /** The links of the copy that is being made, each with the slide that it leads to. */
  private readonly fresh: [WaitingLink, Part][] = [];

  /** Remembers a link to a slide of the source deck, which is about to be dropped from a copy. */
  hold(link: XmlElement, linked: Part): void {
    const entry = { holder: link.parent!, link: link.clone() };
    const others = this.waiting.get(linked) ?? [];
    this.waiting.set(linked, others);
    others.push(entry);
    this.all.add(entry);
    this.fresh.push([entry, linked]);
  }

  /** Notes a slide's copy, and connects the links that can now be connected. */
  arrive(source: Part, copy: Part): void {
    const previous = this.copies.get(source);
    this.copies.set(source, copy);
    onRollback(() => (previous ? this.copies.set(source, previous) : this.copies.delete(source)));
    for (const entry of this.waiting.get(source) ?? []) if (this.all.delete(entry)) connect(entry, copy);
    this.waiting.delete(source);

    const order = slideListOf(deckOf(source).main);
    for (const [entry, linked] of this.fresh.splice(0)) {
      const target = this.copies.get(linked);
      if (!target || target.removed || !this.all.has(entry)) continue;
      connect(entry, target);
      // Where a run of slides is cloned again and again, a forward link belongs to the next copy of its slide.
      if (order.indexOf(linked) < order.indexOf(source)) this.all.delete(entry);
    }
  }

  /** The parts that have lost a link because its slide never came. */
  partsWithLostLinks(): Set<Part> {
    const lost = [...this.all].filter(({ holder, link }) => !holder.child(link.name));
    return new Set(lost.flatMap(({ holder }) => livePartOf(holder) ?? []));
  }
}

export const slideLinksOf = onePer<Package, SlideLinks>(() => new SlideLinks());

/** Puts a link back, unless the caller has removed its holder or given it another link since. */
function connect(entry: WaitingLink, slide: Part): void {
  const part = livePartOf(entry.holder);
  if (!part || entry.holder.child(entry.link.name)?.attr("r:id") !== entry.provisionalId) return;
  entry.provisionalId = part.rels.reference(RelationshipType.slide, slide);
  insertChild(entry.holder, entry.link).setAttr("r:id", entry.provisionalId);
}

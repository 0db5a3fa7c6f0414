import { invalidArgument } from "../errors.js";
import { xml } from "../opc/markup.js";
import type { Part } from "../opc/part.js";
import { string } from "../schema/codecs.js";
import { Collection } from "../schema/collection.js";
import { derivedGuid } from "../schema/derived-ids.js";
import { EditableCollection } from "../schema/element-collection.js";
import { ensureExtension, findExtension, removeExtension } from "../schema/extensions.js";
import { nested, property, requiredAttribute } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View, viewOf } from "../schema/view.js";
import { slideOf } from "../slides/any-slide.js";
import { slideListOf } from "../slides/part-list.js";
import { Slide } from "../slides/slide.js";
import { type ChildFilter, ChildList, named } from "../xml/child-list.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { sectionElements, sectionEntryOf, SECTIONS_URI, slideEntriesOf } from "./section-entries.js";

const isSection = named("p14:section");

/** A named run of slides. */
export class Section extends View {
  /** The name that PowerPoint shows above the slides. */
  @property(requiredAttribute("name")) declare name: string;

  /** The slides, in order. A slide that is added or moved joins the section of the slide before it. */
  @nested((slot): Collection<Slide> => new SectionSlides(slot)) declare readonly slides: Collection<Slide>;
}

class SectionSlides extends Collection<Slide> {
  private readonly isEntry: ChildFilter = (entry) => this.partOf(entry) !== undefined;

  constructor(private readonly section: Slot) {
    super();
  }

  protected count(): number {
    return this.entries().length;
  }

  protected itemAt(index: number): Slide {
    return slideOf(this.partOf(this.entries()[index]!)!, "slide");
  }

  protected override stillHolds(slide: Slide): boolean {
    return !slide.isRemoved;
  }

  private entries(): readonly XmlElement[] {
    const list = this.section.find()?.child("p14:sldIdLst");
    return list ? ChildList.of(list, this.isEntry).elements : [];
  }

  private partOf(entry: XmlElement): Part | undefined {
    return slideListOf(this.section.part).partWithId(entry.attr("id"));
  }
}

/** The sections of a deck. Removing one keeps its slides, which join the section before; reordering moves them. */
export class SectionCollection extends EditableCollection<Section> {
  /** @internal */
  constructor(root: Slot) {
    super(new SectionListSlot(root), isSection);
  }

  /**
   * Starts a section at a slide. It runs up to the next section. In a deck without sections, the slides before it get
   * one named "Default Section".
   */
  addSection(name: string, firstSlide: Slide): Section {
    string.write(name, "name");
    const main = this.slot.part;
    const slides = slideListOf(main);
    const index = firstSlide instanceof Slide ? slides.indexOf(firstSlide.part) : -1;
    if (index < 0) throw invalidArgument("firstSlide", firstSlide, "a slide of this deck");
    return atomically(() => {
      const isFirst = this.length === 0;
      if (isFirst) this.slot.ensure().append(this.newSection(index === 0 ? name : "Default Section"));
      relistSlides(main);
      if (isFirst && index === 0) return this.get(0);
      const entry = sectionEntryOf(main, slides.entries[index]!.attr("id"))!;
      const section = this.slot.ensure().insertAt(entry.parent!.parent!.position + 1, this.newSection(name));
      moveEntries(entry.parent!.children.slice(entry.position), section, "end");
      return this.wrap(section);
    });
  }

  /** Moves a section, with its slides, so that its index becomes `newIndex`. */
  override reorder(newIndex: number, section: Section): void {
    const main = this.slot.part;
    atomically(() => {
      relistSlides(main);
      super.reorder(newIndex, section);
      const slides = slideListOf(main);
      const order = this.elements.flatMap((each) => slideEntriesOf(each).children);
      order.forEach((entry, index) => {
        slides.move(index, slides.partWithId(entry.attr("id"))!);
      });
    });
  }

  /** @internal */
  protected wrap(element: XmlElement): Section {
    return viewOf(element, () => new Section(Slot.of(element)));
  }

  /** @internal */
  protected override removeElement(section: XmlElement): void {
    const index = this.elements.indexOf(section);
    const heir = this.elements[index === 0 ? 1 : index - 1];
    if (heir) moveEntries([...slideEntriesOf(section).children], heir, index === 0 ? "start" : "end");
    if (heir) section.remove();
    else removeExtension(this.slot.part.root, SECTIONS_URI);
  }

  private newSection(name: string): XmlElement {
    const taken = new Set(this.elements.map((section) => section.attr("id")));
    let id = derivedGuid(`section ${name}`);
    while (taken.has(id)) id = derivedGuid(id);
    return xml`<p14:section name="${name}" id="${id}"><p14:sldIdLst/></p14:section>`.stamp();
  }
}

class SectionListSlot extends Slot {
  constructor(private readonly root: Slot) {
    super();
  }

  find(): XmlElement | undefined {
    return findExtension(this.root.find(), SECTIONS_URI)?.child("p14:sectionLst");
  }

  ensure(): XmlElement {
    const extension = ensureExtension(this.root.ensure(), SECTIONS_URI, "p");
    return this.find() ?? extension.append(extension.create("p14:sectionLst"));
  }

  get anchor(): XmlElement {
    return this.root.anchor;
  }
}

function moveEntries(entries: readonly XmlElement[], section: XmlElement, where: "start" | "end"): void {
  const list = slideEntriesOf(section);
  for (const entry of entries.toReversed()) entry.remove();
  entries.forEach((entry, index) => list.insertAt(where === "start" ? index : list.children.length, entry));
}

/** Makes the sections list exactly the deck's slides, where they are new or another program left them stale. */
function relistSlides(main: Part): void {
  const lists = sectionElements(main).map(slideEntriesOf);
  const ids = slideListOf(main).entries.map((entry) => entry.attr("id"));
  const listed = lists.flatMap((list, index) => list.children.map((entry) => [entry.attr("id"), index] as const));
  if (listed.length === ids.length && listed.every(([id], index) => id === ids[index])) return;
  const homes = new Map(listed);
  for (const list of lists) list.clear();
  let home = 0;
  for (const id of ids) {
    home = Math.max(home, homes.get(id) ?? home);
    lists[home]?.append(lists[home]!.create("p14:sldId").setAttr("id", id));
  }
}

// The rules that tie slides, layouts, masters and notes together.
import type { Part } from "../opc/part.js";
import { RelationshipType as Type } from "../opc/relationship-types.js";
import type { XmlElement } from "../xml/element.js";
import { idOf, quote, repeats, type Report } from "./report.js";

interface Entry {
  readonly owner: Part;
  readonly id: string | undefined;
  readonly part: Part | undefined;
}

const FIRST_SLIDE_ID = 256;
const LAST_SLIDE_ID = 2 ** 31 - 1;
const OWNED_BY_ONE_SLIDE = [
  Type.chart,
  Type.chartEx,
  Type.notesSlide,
  Type.comments,
  Type.modernComments,
  Type.diagramData,
  Type.vmlDrawing,
];

const partsOf = (entries: readonly Entry[]): Part[] => entries.flatMap(({ part }) => part ?? []);

export function checkStructure(report: Report, main: Part): void {
  const root = report.rootOf(main);
  if (!root) return;
  const entries = listed(report, main, "p:sldIdLst", Type.slide);
  checkSlideList(report, main, entries);
  checkSections(report, main, root, entries);
  const layouts = checkMasters(report, main);

  const owners = new Map<Part, number>();
  const slides = new Set<Part>();
  for (const [index, { part: slide }] of entries.entries()) {
    if (!slide || slides.has(slide)) continue;
    slides.add(slide);
    for (const part of [slide, slide.rels.storage]) if (part) report.slideNumbers.set(part.name, index + 1);
    if (report.linksOf(slide.rels)) checkSlide(report, slide, layouts);
    for (const part of new Set(OWNED_BY_ONE_SLIDE.flatMap((type) => report.related(slide, type)))) {
      const first = owners.get(part);
      if (first)
        report.error(
          "SHARED_PART",
          part.name,
          `Slides ${first} and ${index + 1} share this part, but each needs its own.`,
        );
      else {
        owners.set(part, index + 1);
        report.slideNumbers.set(part.name, index + 1);
      }
    }
  }
  for (const slide of report.related(main, Type.slide)) {
    if (!slides.has(slide))
      report.warn("UNLISTED_SLIDE", slide.name, "The slide is in the file, but not in the list of slides.");
  }
}

/** The entries of an id list such as `p:sldIdLst`, whose relationships must be of one type. */
function listed(report: Report, owner: Part, list: string, type: string): Entry[] {
  return (report.rootOf(owner)?.child(list)?.children ?? []).map((element) => {
    const link = report.read(owner.rels.storage, () => owner.rels.get(element.attr("r:id")));
    if (link ? link.type !== type || link.external : element.attr("r:id") === "") {
      report.error(
        "WRONG_RELATIONSHIP",
        owner.name,
        `An entry of ${list} points to ${quote(link?.target)}, which does not belong there.`,
      );
    }
    return { owner, id: idOf(element), part: link?.type === type ? link.part : undefined };
  });
}

function checkSlideList(report: Report, { name }: Part, entries: readonly Entry[]): void {
  for (const { id } of repeats(entries, (entry) => entry.id)) {
    report.error("DUPLICATE_SLIDE_ID", name, `Two slides have the id ${quote(id)}.`);
  }
  for (const { id } of entries) {
    if (Number(id) < FIRST_SLIDE_ID || Number(id) > LAST_SLIDE_ID) {
      report.error(
        "SLIDE_ID_OUT_OF_RANGE",
        name,
        `The slide id ${quote(id)} is not from ${FIRST_SLIDE_ID} to ${LAST_SLIDE_ID}.`,
      );
    }
  }
  for (const slide of repeats(partsOf(entries))) {
    report.error("SLIDE_LISTED_TWICE", slide.name, "The slide is in the list of slides twice.");
  }
}

function checkSections(report: Report, main: Part, root: XmlElement, slides: readonly Entry[]): void {
  const sections = root.descendants("p14:section");
  const ids = sections.flatMap((section) => section.descendants("p14:sldId").map((entry) => idOf(entry)));
  if (sections.length > 0 && ids.join() !== slides.map(({ id }) => id).join()) {
    report.error("SECTION_MISMATCH", main.name, "The sections do not list every slide once, in the deck's order.");
  }
}

/** Returns the layouts that the masters list, or `undefined` where damage hides some. */
function checkMasters(report: Report, main: Part): Set<Part> | undefined {
  const entries = listed(report, main, "p:sldMasterIdLst", Type.slideMaster);
  const masters = [...new Set(partsOf(entries))];
  const layouts = masters.flatMap((master) => listed(report, master, "p:sldLayoutIdLst", Type.slideLayout));
  for (const { owner, id } of repeats([...entries, ...layouts], (entry) => entry.id)) {
    report.error("DUPLICATE_LAYOUT_ID", owner.name, `Two masters or layouts have the id ${quote(id)}.`);
  }
  for (const layout of new Set(partsOf(layouts)))
    requireLink(report, layout, Type.slideMaster, "The layout has no master.");

  const notesMasters = report.related(main, Type.notesMaster);
  const listedNotesMasters = listed(report, main, "p:notesMasterIdLst", Type.notesMaster);
  if (notesMasters.length > 0 && listedNotesMasters.length === 0) {
    report.warn("UNLISTED_NOTES_MASTER", main.name, "The deck has a notes master, but does not list it.");
  }
  const owners = new Map<Part, Part>();
  for (const master of new Set([...masters, ...notesMasters, ...report.related(main, Type.handoutMaster)])) {
    requireLink(report, master, Type.theme, "The master has no theme.");
    for (const theme of report.related(master, Type.theme)) {
      const first = owners.get(theme);
      if (!first) owners.set(theme, master);
      else {
        // Generators that give the notes master the slides' theme are common, and their decks open.
        const message = `${first.name} and ${master.name} share this theme, but each needs its own.`;
        report.add(notesMasters[0] === master ? "warning" : "error", "SHARED_THEME", theme.name, message);
      }
    }
  }
  const readable = masters.every((master) => report.rootOf(master) && report.linksOf(master.rels));
  return readable ? new Set(partsOf(layouts)) : undefined;
}

function requireLink(report: Report, part: Part, type: string, message: string): void {
  if (report.linksOf(part.rels)?.every((link) => link.type !== type)) report.error("MISSING_PART", part.name, message);
}

function checkSlide(report: Report, slide: Part, listedLayouts: Set<Part> | undefined): void {
  const layouts = report.related(slide, Type.slideLayout);
  if (layouts.length !== 1) {
    report.error("SLIDE_WITHOUT_LAYOUT", slide.name, `The slide has ${layouts.length} layouts instead of one.`);
  } else if (listedLayouts?.has(layouts[0]!) === false) {
    report.error("SLIDE_WITHOUT_LAYOUT", slide.name, `No master lists the slide's layout, ${layouts[0]!.name}.`);
  }
  for (const notes of report.related(slide, Type.notesSlide)) {
    const targets = report.related(notes, Type.slide);
    if (targets.length > 0 && !targets.includes(slide)) {
      report.error(
        "NOTES_MISMATCH",
        notes.name,
        `The notes of ${slide.name} point back to another slide, ${targets[0]!.name}.`,
      );
    } else if (report.linksOf(notes.rels) && (!targets[0] || !report.related(notes, Type.notesMaster)[0])) {
      report.warn(
        "NOTES_MISMATCH",
        notes.name,
        `The notes are not related to ${targets[0] ? "a notes master" : "their slide"}.`,
      );
    }
  }
}

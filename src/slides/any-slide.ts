import { SlidewrightError } from "../errors.js";
import type { Part } from "../opc/part.js";
import { LayoutSlide } from "./layout-slide.js";
import { MasterSlide } from "./master-slide.js";
import { NotesSlide } from "./notes/notes-slide.js";
import { Slide } from "./slide.js";

/** Anything that holds shapes. Narrow it with `instanceof`. */
export type AnySlide = Slide | LayoutSlide | MasterSlide | NotesSlide;

const KINDS = {
  slide: { root: "p:sld", Class: Slide },
  layout: { root: "p:sldLayout", Class: LayoutSlide },
  master: { root: "p:sldMaster", Class: MasterSlide },
  notes: { root: "p:notes", Class: NotesSlide },
} as const;

export type SlideKind = keyof typeof KINDS;
export type SlideOfKind<Kind extends SlideKind> = InstanceType<(typeof KINDS)[Kind]["Class"]>;

/** The object for a part. Where the caller knows the kind, the part is not read until the object is used. */
export function slideOf<Kind extends SlideKind>(part: Part, kind?: Kind): SlideOfKind<Kind> {
  if (!kind && part.view) return part.view as SlideOfKind<Kind>;
  const expected = kind ? KINDS[kind] : Object.values(KINDS).find(({ root }) => root === part.root.name);
  if (expected) part.view ??= new expected.Class(part, expected.root);
  if (expected && part.view instanceof expected.Class) return part.view as SlideOfKind<Kind>;
  const message = `${part.name} is used as a ${kind ?? "slide"} but is something else, so the deck is damaged.`;
  throw new SlidewrightError("INVALID_PART", message, { part: part.name });
}

import type { Glyph } from "../scene/scene.js";

/** A parsed font file. Lengths are in its own units, and y points up. */
export interface FontProgram {
  readonly familyName: string | undefined;
  readonly postScriptName: string | undefined;
  readonly metrics: Metrics;
  /** 0 where the font has none. */
  glyphOf(codePoint: number): number;
  advanceOf(glyphId: number): number;
  /** What is added to the first glyph's advance. */
  kerning(first: Glyph, second: Glyph): number;
  contoursOf(glyphId: number): readonly PenStep[];
  /** `undefined` where the licence allows none, or where one would not look like the font. */
  createSubset(): Subset | undefined;
}

export interface Metrics {
  readonly unitsPerEm: number;
  readonly ascent: number;
  /** Negative below the baseline. */
  readonly descent: number;
  readonly capHeight: number;
  readonly underlinePosition: number;
  readonly underlineThickness: number;
  /** In degrees. */
  readonly italicAngle: number;
  readonly bbox: { readonly minX: number; readonly minY: number; readonly maxX: number; readonly maxY: number };
}

export interface PenStep {
  readonly command: "moveTo" | "lineTo" | "quadraticCurveTo" | "bezierCurveTo" | "closePath";
  /** The x and y of each point. */
  readonly args: readonly number[];
}

/** Some glyphs of a font, to be embedded. */
export interface Subset {
  /** Whether it is in the Compact Font Format, and not TrueType. */
  readonly isCompact: boolean;
  /** Adds a glyph, and returns its id in the subset. */
  includeGlyph(glyphId: number): number;
  encode(): Uint8Array;
}

/** The flags of `fsType` in a font's `OS/2` table. */
export type Rights = Readonly<Record<"noEmbedding" | "viewOnly" | "editable" | "noSubsetting" | "bitmapOnly", boolean>>;

export function allowsSubset(rights: Rights): boolean {
  const isRestricted = rights.noEmbedding && !rights.viewOnly && !rights.editable;
  return !isRestricted && !rights.bitmapOnly && !rights.noSubsetting;
}

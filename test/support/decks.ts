import { Presentation } from "slidewright";
import { expect } from "vitest";
import { type Patch, patchDeck } from "./archive.js";

/** Matches a typed error, for `toThrow` and `rejects.toEqual`. */
export const failsWith = (code: string) => expect.objectContaining({ name: "SlidewrightError", code });

/** A deck whose only slide holds this raw markup, as another producer might have written it. */
export async function deckWithShapes(markup: string, patches: Record<string, Patch> = {}): Promise<Uint8Array> {
  const bytes = patchDeck(await new Presentation().toBytes(), {
    "ppt/slides/slide1.xml": (text) => text.replace("</p:spTree>", () => `${markup}</p:spTree>`),
  });
  return patchDeck(bytes, patches);
}

/** The markup of a rectangle, with anything after its properties, such as a text body. */
export const rawShape = (id: number, name: string, rest = "") =>
  `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="${name}"/><p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>` +
  `<a:xfrm><a:off x="12700" y="25400"/><a:ext cx="127000" cy="254000"/></a:xfrm>` +
  `<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></p:spPr>${rest}</p:sp>`;

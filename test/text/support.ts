import { type AutoShape, Presentation } from "slidewright";
import { deckWithShapes, rawShape } from "../support/decks.js";
import { slideXml } from "../support/index.js";

/** The text frame of a shape with these raw paragraphs, or with no text body at all. */
export async function frameOf(paragraphs: string | undefined) {
  const body = paragraphs === undefined ? "" : `<p:txBody><a:bodyPr/>${paragraphs}</p:txBody>`;
  const bytes = await deckWithShapes(rawShape(2, "Text", body));
  const pres = await Presentation.open(bytes);
  return { pres, bytes, frame: (pres.slides.get(0).shapes.get(0) as AutoShape).textFrame };
}

/** The saved markup of the first slide's elements of a name. */
export const savedAll = async (pres: Presentation, name: string) =>
  slideXml(await pres.toBytes())
    .findAll(name)
    .map((element) => element.xml);

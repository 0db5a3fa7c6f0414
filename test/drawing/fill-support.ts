import { type AutoShape, Presentation, ShapeType } from "slidewright";
import { deckWithShapes, rawShape } from "../support/decks.js";
import { slideXml } from "../support/index.js";

export function newShape() {
  const pres = new Presentation();
  const { shapes } = pres.slides.get(0);
  return { pres, shapes, shape: shapes.addAutoShape(ShapeType.Rectangle, 10, 10, 200, 100) };
}

/** A rectangle with no theme style, whose properties end with this markup. */
export async function shapeWith(markup: string) {
  const warnings: string[] = [];
  const bytes = await deckWithShapes(rawShape(2, "Given").replace("</p:spPr>", `${markup}</p:spPr>`));
  const pres = await Presentation.open(bytes, { onWarning: ({ code }) => warnings.push(code) });
  return { pres, warnings, shape: pres.slides.get(0).shapes.get(0) as AutoShape };
}

/** The first element at a path in the saved first slide. */
export const saved = async (pres: Presentation, path: string) => slideXml(await pres.toBytes()).get(path);

import { Presentation, ShapeType } from "slidewright";
import { type Archive, partBytes, relationshipsOf, slideXml, unzip } from "../support/index.js";

export const SLIDE = "ppt/slides/slide1.xml";

export function newDeck() {
  const pres = new Presentation();
  const { shapes } = pres.slides.get(0);
  type Call = Parameters<typeof shapes.addPictureFrame>;
  const place = (image: Call[5], options?: Call[6]) =>
    shapes.addPictureFrame(ShapeType.Rectangle, 100, 100, 200, 200, image, options);
  return { pres, images: pres.images, shapes, place };
}

export const mediaNames = (deck: Archive) => [...unzip(deck).keys()].filter((name) => name.includes("/media/")).sort();

/** The bytes that each element of a name embeds, on the first slide. */
export function embedded(deck: Archive, name = "a:blip") {
  const targets = new Map(relationshipsOf(deck, SLIDE).map(({ id, target }) => [id, target]));
  return slideXml(deck)
    .findAll(name)
    .map(({ attributes }) => partBytes(deck, targets.get(attributes["r:embed"]!)!));
}

/** Each picture's rotation in degrees, its mirroring, and its box in points. */
export const transforms = (deck: Archive) =>
  slideXml(deck)
    .findAll("p:pic/p:spPr/a:xfrm")
    .map(({ attributes, children }) => [
      Number(attributes.rot ?? 0) / 60_000,
      attributes.flipH === "1",
      ...children.flatMap((child) => Object.values(child.attributes).map((emu) => Number(emu) / 12_700)),
    ]);

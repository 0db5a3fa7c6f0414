import { EffectSubtype, EffectType, Presentation, type Slide } from "slidewright";
import { slideXml, type XmlNode } from "../support/index.js";

export function scene() {
  const pres = new Presentation();
  const slide = pres.slides.get(0);
  const box = slide.shapes.addAutoShape("rect", 10, 10, 100, 50);
  const text = slide.shapes.addTextBox(10, 100, 300, 200, "One\nTwo\nThree");
  return { pres, slide, box, text, main: slide.timeline.mainSequence };
}

export const nodesIn = (node: XmlNode) => node.child("p:cTn")?.child("p:childTnLst")?.children ?? [];
export const conditionsOf = (node: XmlNode) => node.child("p:cTn")!.child("p:stCondLst")!.children;
export const saved = async (slide: Slide) => slideXml(await slide.presentation.toBytes(), slide.slideNumber - 1);

/** Each click of a sequence, as the delay of each step with the `presetID` of its effects. */
export const outline = (sequence: XmlNode) =>
  nodesIn(sequence).map((group) =>
    nodesIn(group)
      .map(
        (step) =>
          `${conditionsOf(step)[0]!.attributes.delay}:${nodesIn(step)
            .map((effect) => effect.child("p:cTn")!.attributes.presetID)
            .join("+")}`,
      )
      .join(" "),
  );

/** Adds every class, type and subtype that is accepted, a slide for each type, and lists them. */
export function addEveryEffect(pres: Presentation) {
  const added = [];
  for (const type of new Set(Object.values(EffectType))) {
    const slide = pres.slides.addEmptySlide();
    const box = slide.shapes.addAutoShape("rect", 10, 10, 100, 50);
    for (const presetClassType of ["entr", "exit", "emph", "path"] as const) {
      for (const subtype of Object.values(EffectSubtype)) {
        try {
          const options = { presetClassType, ...(type === "pathUser" && { path: [{ x: 96, y: 54 }] }) };
          const effect = slide.timeline.mainSequence.addEffect(box, type, subtype, "clickEffect", options);
          added.push({ presetClassType, type, subtype, effect });
        } catch (error) {
          if ((error as { code?: string }).code !== "INVALID_ARGUMENT") throw error;
          if (subtype === "none") break;
        }
      }
    }
    if (slide.timeline.mainSequence.length === 0) slide.remove();
  }
  return added;
}

import { findChild } from "../schema/children.js";
import { BulletFormat } from "../text/bullet-format.js";
import type { XmlElement } from "../xml/element.js";
import { overlay } from "./declared.js";
import { mainColor, resolvePicture } from "./fill.js";
import type { Surface } from "./surface.js";
import type { EffectiveBulletFormat, EffectivePortionFormat } from "./text-values.js";

/** A bullet's kind, font, size and colour are each inherited as a whole. These are the elements that settle them. */
const ASPECTS = {
  kind: ["a:buNone", "a:buChar", "a:buAutoNum", "a:buBlip"],
  font: ["a:buFontTx", "a:buFont"],
  size: ["a:buSzTx", "a:buSzPct", "a:buSzPts"],
  color: ["a:buClrTx", "a:buClr"],
} as const;

/** For each aspect, the nearest paragraph properties that speak of it. */
export type BulletSources = { readonly [Aspect in keyof typeof ASPECTS]?: XmlElement | undefined };

type Kind = Pick<EffectiveBulletFormat, "type" | "char" | "numberedBulletStyle" | "numberedBulletStartWith">;
const NO_BULLET: Kind = { type: "none", char: "", numberedBulletStyle: "arabicPeriod", numberedBulletStartWith: 1 };

export function withBulletProperties(base: BulletSources, properties: XmlElement | undefined): BulletSources {
  if (!properties?.children.length) return base;
  const source = (aspect: keyof typeof ASPECTS): XmlElement | undefined =>
    ASPECTS[aspect].some((name) => findChild(properties, name)) ? properties : base[aspect];
  return { kind: source("kind"), font: source("font"), size: source("size"), color: source("color") };
}

/** `text` is the paragraph's first portion, which the bullet follows where it has nothing of its own. */
export function resolveBullet(
  surface: Surface,
  sources: BulletSources,
  text: EffectivePortionFormat,
): EffectiveBulletFormat {
  const kind = overlay(BulletFormat, NO_BULLET, sources.kind);
  const { font } = overlay(BulletFormat, { font: "" }, sources.font);
  const { height, fontHeight } = overlay(BulletFormat, { height: 100, fontHeight: 0 }, sources.size);
  const blip = findChild(findChild(sources.kind, "a:buBlip"), "a:blip");
  return Object.freeze({
    ...kind,
    font: surface.font(font) ?? text.latinFont,
    height: fontHeight && text.fontHeight ? (fontHeight / text.fontHeight) * 100 : height,
    fontHeight: fontHeight || (text.fontHeight * height) / 100,
    color:
      surface.color(findChild(sources.color, "a:buClr")) ?? mainColor(text.fillFormat) ?? surface.schemeColor("tx1"),
    picture: blip && resolvePicture(surface, blip),
  });
}

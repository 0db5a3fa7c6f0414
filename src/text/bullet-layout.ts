// What PowerPoint adjusts beside the bullet itself when one is switched on or off, or its paragraph changes level.
import { inheritedShapes, masterTypeOf, placeholderOf } from "../drawing/placeholders.js";
import { inheritanceChain } from "../drawing/theme/lookup.js";
import { partOf } from "../opc/part.js";
import { addChild, findChild } from "../schema/children.js";
import { readEmu } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";

// In EMU.
const SYMBOL_HANG = 285_750;
const NUMBER_HANG = 342_900;
const LEVEL_STEP = 457_200;
const LARGEST_MARGIN = 51_206_400;

const PICTORIAL_FONT = /^(Wingdings|Webdings|Symbol)/i;

/** The properties of the paragraph's level in its shape, its placeholders and the master's text style. */
function inheritedLevels(properties: XmlElement): XmlElement[] {
  const body = properties.parent?.parent;
  const shape = body?.parent;
  const styles = [body?.child("a:lstStyle")];
  const placeholder = shape && placeholderOf(shape);
  if (placeholder) {
    const part = partOf(shape);
    styles.push(...inheritedShapes(shape, part).map((each) => each.find("p:txBody", "a:lstStyle")));
    const master = inheritanceChain(part).at(-1)?.root;
    styles.push(master?.find("p:txStyles", `p:${masterTypeOf(placeholder.type)}Style`));
  }
  return styles.flatMap((style) => style?.child(`a:lvl${levelOf(properties) + 1}pPr`) ?? []);
}

function levelOf(properties: XmlElement): number {
  return Number(properties.attr("lvl")) || 0;
}

function inheritedLength(levels: readonly XmlElement[], name: string): number | undefined {
  return levels.map((level) => readEmu(level.attr(name))).find((value) => value !== undefined);
}

function inheritedMargin(properties: XmlElement): number {
  return inheritedLength(inheritedLevels(properties), "marL") ?? levelOf(properties) * LEVEL_STEP;
}

/** Gives a bulleted paragraph a hanging indent, unless it has indents of its own or inherits one. */
export function hangBullet(properties: XmlElement): void {
  const isNumbered = findChild(properties, "a:buAutoNum") !== undefined;
  if (!isNumbered && !findChild(properties, "a:buChar") && !findChild(properties, "a:buBlip")) return;
  if (properties.attr("marL") !== undefined || properties.attr("indent") !== undefined) return;
  if ((inheritedLength(inheritedLevels(properties), "indent") ?? 0) < 0) return;
  const hang = isNumbered ? NUMBER_HANG : SYMBOL_HANG;
  properties.setAttr("marL", Math.min(inheritedMargin(properties) + hang, LARGEST_MARGIN)).setAttr("indent", -hang);
}

/** Takes away the indents that `hangBullet` gives, and no others. It tells whether they were there. */
export function unhangBullet(properties: XmlElement): boolean {
  const hang = -Number(properties.attr("indent"));
  if (hang !== SYMBOL_HANG && hang !== NUMBER_HANG) return false;
  if (!["a:buChar", "a:buAutoNum", "a:buBlip"].some((name) => findChild(properties, name))) return false;
  if (Number(properties.attr("marL")) !== inheritedMargin(properties) + hang) return false;
  properties.setAttr("marL", undefined).setAttr("indent", undefined);
  return true;
}

/** Keeps a new character or number from showing as a pictogram of an inherited font such as Wingdings. */
export function keepBulletLegible(properties: XmlElement, font: string): void {
  const inherited = [properties, ...inheritedLevels(properties)]
    .map((level) => findChild(level, "a:buFont") ?? findChild(level, "a:buFontTx"))
    .find((element) => element !== undefined);
  if (inherited?.parent === properties || !PICTORIAL_FONT.test(inherited?.attr("typeface") ?? "")) return;
  addChild(properties, "a:buFont").setAttr("typeface", font);
}

import { fillElementIn } from "../drawing/fill/fill-element.js";
import { findChild } from "../schema/children.js";
import { PortionFormat } from "../text/portion-format.js";
import type { XmlElement } from "../xml/element.js";
import { overlay } from "./declared.js";
import { NO_EFFECTS, resolveEffects } from "./effects.js";
import type { EffectiveFillFormat } from "./fill-values.js";
import { fillIn, solidFill } from "./fill.js";
import { NO_LINE, resolveLine } from "./line.js";
import { remembered, type Surface } from "./surface.js";
import type { EffectivePortionFormat } from "./text-values.js";

/** Character formatting part of the way down a chain: fonts may name the theme's, and the underline may follow the text. */
export type CharacterStyle = Omit<EffectivePortionFormat, "underlineFillFormat"> & {
  readonly underlineFillFormat: EffectiveFillFormat | undefined;
};

const EAST_ASIAN_SCRIPTS = ["Jpan", "Hang", "Hans", "Hant"];
const SCRIPT_NAMES: Readonly<Record<string, string>> = { Kore: "Hang" };
const scripts = new Map<string, string | undefined>();
const MOST_LANGUAGES = 500;

/** What characters look like where nothing says otherwise. */
export function plainCharacters(surface: Surface): CharacterStyle {
  return {
    fontHeight: 18,
    fontBold: false,
    fontItalic: false,
    fontUnderline: "none",
    strikethroughType: "noStrike",
    textCapType: "none",
    escapement: 0,
    spacing: 0,
    kerningMinimalSize: 0,
    latinFont: "+mn-lt",
    eastAsianFont: "+mn-ea",
    complexScriptFont: "+mn-cs",
    symbolFont: "",
    languageId: "",
    alternativeLanguageId: "",
    proofDisabled: false,
    fillFormat: solidFill(surface.schemeColor("tx1")),
    lineFormat: NO_LINE,
    effectFormat: NO_EFFECTS,
    highlightColor: undefined,
    underlineFillFormat: undefined,
    underlineLineFormat: undefined,
  };
}

/** A style with an element such as `a:rPr` or `a:defRPr` laid over it. */
export function withCharacterProperties(
  surface: Surface,
  base: CharacterStyle,
  element: XmlElement | undefined,
): CharacterStyle {
  if (!element) return base;
  const style = overlay(PortionFormat, base, element);
  if (element.children.length === 0) return style;
  style.fillFormat = fillIn(surface, element, base.fillFormat);
  style.lineFormat = resolveLine(surface, [{ element: findChild(element, "a:ln") }], base.lineFormat);
  style.effectFormat = resolveEffects(surface, [{ element }], base.effectFormat);
  style.highlightColor = surface.color(findChild(element, "a:highlight")) ?? base.highlightColor;
  const underlineFill = findChild(element, "a:uFill");
  if (fillElementIn(underlineFill)) style.underlineFillFormat = fillIn(surface, underlineFill);
  else if (findChild(element, "a:uFillTx")) style.underlineFillFormat = undefined;
  const underline = findChild(element, "a:uLn");
  if (underline) style.underlineLineFormat = resolveLine(surface, [{ element: underline }], base.underlineLineFormat);
  else if (findChild(element, "a:uLnTx")) style.underlineLineFormat = undefined;
  const link = findChild(element, "a:hlinkClick");
  if (link) {
    if (element.attr("u") === undefined) style.fontUnderline = "sng";
    // A link has the theme's colour whatever its fill says, unless this extension asks for the text's.
    if (link.descendants("ahyp:hlinkClr")[0]?.attr("val") !== "tx")
      style.fillFormat = solidFill(surface.schemeColor("hlink"));
  }
  return style;
}

/** The end of a chain. `script`, such as `Jpan`, picks among the theme's fonts in place of the text's language. */
export function finishCharacters(surface: Surface, style: CharacterStyle, script?: string): EffectivePortionFormat {
  const languageId = style.languageId || "en-US";
  const alternativeLanguageId = style.alternativeLanguageId || languageId;
  const spoken = script ? [script] : [scriptOf(languageId), scriptOf(alternativeLanguageId)];
  const isEastAsian = (name: string | undefined): boolean => EAST_ASIAN_SCRIPTS.includes(name ?? "");
  const latinFont = surface.font(style.latinFont) ?? surface.font("+mn-lt") ?? "Arial";
  return Object.freeze({
    ...style,
    languageId,
    alternativeLanguageId,
    latinFont,
    eastAsianFont: surface.font(style.eastAsianFont, spoken.find(isEastAsian)) ?? latinFont,
    complexScriptFont:
      surface.font(
        style.complexScriptFont,
        spoken.find((name) => name !== "Latn" && !isEastAsian(name)),
      ) ?? latinFont,
    symbolFont: surface.font(style.symbolFont) ?? latinFont,
    underlineFillFormat: style.underlineFillFormat ?? style.fillFormat,
  });
}

/** The script of a language, as a theme names it. */
function scriptOf(language: string): string | undefined {
  if (scripts.size > MOST_LANGUAGES) scripts.clear();
  return remembered(scripts, language, () => {
    try {
      const { script } = new Intl.Locale(language).maximize();
      return script && (SCRIPT_NAMES[script] ?? script);
    } catch {
      // Files hold tags such as `x-none`, which name no language.
      return undefined;
    }
  });
}

// What the text of a shape, a cell and a chart inherits from.
import { masterTypeOf, placeholderOf } from "../drawing/placeholders.js";
import { inheritanceChain } from "../drawing/theme/lookup.js";
import { livePartOf } from "../opc/part.js";
import { findChild } from "../schema/children.js";
import { boolean } from "../schema/codecs.js";
import { deckOf } from "../schema/deck.js";
import type { XmlElement } from "../xml/element.js";
import { solidFill } from "./fill.js";
import type { CharacterStyle } from "./portion.js";
import { shapeChild } from "./shape.js";
import type { Surface } from "./surface.js";
import { TextBody, type TextLayer } from "./text-body.js";

type Characters = { -readonly [Key in keyof CharacterStyle]?: CharacterStyle[Key] };

const CHART_SHAPE_SIZE = 11;
const MASTER_STYLES: Readonly<Record<string, string>> = { title: "p:titleStyle", body: "p:bodyStyle" };
const THEME_FONTS = new Map([
  ["major", "+mj"],
  ["minor", "+mn"],
]);
const FONTS = [
  ["latinFont", "a:latin", "lt"],
  ["eastAsianFont", "a:ea", "ea"],
  ["complexScriptFont", "a:cs", "cs"],
] as const;

/** The text of a shape of a slide, of a SmartArt drawing or of a chart's drawing, also where it has none yet. */
export function shapeText(surface: Surface, shape: XmlElement): TextBody {
  const chain = surface.chainOf(shape);
  const bodies = chain.map((link) => shapeChild(link, "txBody"));
  const layers = chain.flatMap((link, index): TextLayer[] => {
    const reference = findChild(shapeChild(link, "style"), "a:fontRef");
    return [
      { levels: findChild(bodies[index], "a:lstStyle") },
      { characters: reference && referencedFont(surface, reference) },
    ];
  });
  if (shape.name === "cdr:sp") layers.push({ characters: { fontHeight: CHART_SHAPE_SIZE } });
  return new TextBody(surface, {
    layers: [...layers, { levels: masterStyle(surface, shape, chain.at(-1)!) }, deckDefaults(surface)],
    frames: bodies.map((body) => findChild(body, "a:bodyPr")),
  });
}

/** The text of an `a:tc`, under the `a:tcTxStyle` elements that apply to it, strongest first. */
export function cellText(surface: Surface, cell: XmlElement | undefined, styles: readonly XmlElement[]): TextBody {
  return new TextBody(surface, {
    layers: [
      { levels: findChild(findChild(cell, "a:txBody"), "a:lstStyle") },
      ...styles.map((style) => ({ characters: tableCharacters(surface, style) })),
      deckDefaults(surface),
    ],
    frames: [cell],
  });
}

/** Text in a chart. `bodies` are `c:rich` and `c:txPr` elements, nearest first, and `defaults` lie under them all. */
export function chartText(
  surface: Surface,
  bodies: readonly (XmlElement | undefined)[],
  defaults: Partial<CharacterStyle> = {},
): TextBody {
  return new TextBody(surface, {
    layers: [...bodies.map(chartLayer), { characters: { fontHeight: 10, ...defaults } }],
    frames: bodies.map((body) => findChild(body, "a:bodyPr")),
    usesParagraphDefaults: true,
  });
}

const CHART_TITLE_SCALE = 1.2;
const CHART_TITLE_SIZE = 18;

/** A title is bold, and that of the whole chart is larger, unless its `own` bodies say otherwise. */
export function titleText(
  surface: Surface,
  own: readonly (XmlElement | undefined)[],
  outer: readonly (XmlElement | undefined)[],
  isOfChart: boolean,
): TextBody {
  // An axis' font is that of its labels alone.
  const ofChart = outer.at(-1);
  const size = Number(ofChart?.find("a:p", "a:pPr", "a:defRPr")?.attr("sz")) / 100;
  const larger = isOfChart
    ? { fontHeight: size ? Math.round(size * CHART_TITLE_SCALE * 100) / 100 : CHART_TITLE_SIZE }
    : {};
  return new TextBody(surface, {
    layers: [
      ...own.map(chartLayer),
      { characters: larger },
      chartLayer(ofChart),
      { characters: { fontHeight: 10, fontBold: true } },
    ],
    frames: own.map((body) => findChild(body, "a:bodyPr")),
    usesParagraphDefaults: true,
  });
}

function chartLayer(body: XmlElement | undefined): TextLayer {
  return { levels: findChild(body, "a:lstStyle"), paragraph: findChild(findChild(body, "a:p"), "a:pPr") };
}

function deckDefaults({ part }: Surface): TextLayer {
  const levels = findChild(deckOf(part).main.root, "p:defaultTextStyle");
  // A deck without defaults, as LibreOffice writes it, gets those of a new one: half an inch a level.
  return levels ? { levels } : { levelMargin: 36 };
}

/** The master's style for a placeholder. Its type is that of `farthest`, the last placeholder that it follows. */
function masterStyle(surface: Surface, shape: XmlElement, farthest: XmlElement): XmlElement | undefined {
  const placeholder = placeholderOf(farthest);
  if (!placeholder) return undefined;
  const type = masterTypeOf(placeholder.type);
  const master = inheritanceChain(livePartOf(shape) ?? surface.part).at(-1)!.root;
  if (master.name === "p:notesMaster") return type === "body" ? findChild(master, "p:notesStyle") : undefined;
  return findChild(findChild(master, "p:txStyles"), MASTER_STYLES[type] ?? "p:otherStyle");
}

function referencedFont(surface: Surface, reference: XmlElement | undefined): Characters {
  const characters: Characters = {};
  const family = THEME_FONTS.get(reference?.attr("idx") ?? "");
  if (family) for (const [name, , kind] of FONTS) characters[name] = `${family}-${kind}`;
  const color = surface.color(reference);
  if (color) characters.fillFormat = solidFill(color);
  return characters;
}

function tableCharacters(surface: Surface, style: XmlElement): Characters {
  const characters = referencedFont(surface, findChild(style, "a:fontRef"));
  for (const [name, element] of FONTS) {
    const typeface = style.find("a:font", element)?.attr("typeface");
    if (typeface) characters[name] = typeface;
  }
  for (const [name, attribute] of [
    ["fontBold", "b"],
    ["fontItalic", "i"],
  ] as const) {
    const isOn = boolean.read(style.attr(attribute));
    if (isOn !== undefined) characters[name] = isOn;
  }
  const color = surface.color(style);
  if (color) characters.fillFormat = solidFill(color);
  return characters;
}

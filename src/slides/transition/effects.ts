// The element and options of each transition, from ISO/IEC 29500 and [MS-PPTX].
import { boolean } from "../../schema/codecs.js";
import type { XmlElement } from "../../xml/element.js";
import { TransitionType } from "./enumerations.js";

/** An option's attribute and the values that it takes, the default first. */
export type Option = readonly [attribute: string, ...values: (string | number | boolean)[]];
export type OptionName =
  "direction" | "orientation" | "spokes" | "throughBlack" | "pattern" | "hasBounce" | "mirrored" | "morphType";
type Options = Partial<Record<OptionName, Option>>;

const SIDES: Option = ["dir", "l", "u", "r", "d"];
const LEFT_RIGHT: Option = ["dir", "l", "r"];
const INWARD: Option = ["dir", "in", "out"];
const OUTWARD: Option = ["dir", "out", "in"];
const CORNERS = ["lu", "ru", "ld", "rd"];
const THROUGH_BLACK: Option = ["thruBlk", false, true];

/** Types that are alike: the prefix of their elements, their names and their options. */
const FAMILIES: readonly (readonly [string, string, Options])[] = [
  ["p", "circle diamond dissolve newsflash plus random wedge", {}],
  ["p", "blinds checker comb randomBar", { orientation: ["dir", "horz", "vert"] }],
  ["p", "cover pull", { direction: [...SIDES, ...CORNERS] }],
  ["p", "cut fade", { throughBlack: THROUGH_BLACK }],
  ["p", "push wipe", { direction: SIDES }],
  ["p", "split", { orientation: ["orient", "horz", "vert"], direction: OUTWARD }],
  ["p", "strips", { direction: ["dir", ...CORNERS] }],
  ["p", "wheel", { spokes: ["spokes", 4, 1, 2, 3, 8] }],
  ["p", "zoom", { direction: OUTWARD }],
  ["p14", "honeycomb flash", {}],
  ["p14", "vortex pan cube box rotate orbit", { direction: SIDES }],
  ["p14", "switch flip ferris gallery conveyor", { direction: LEFT_RIGHT }],
  ["p14", "ripple", { direction: ["dir", "center", ...CORNERS] }],
  ["p14", "doors window", { orientation: ["dir", "horz", "vert"] }],
  ["p14", "glitter", { direction: SIDES, pattern: ["pattern", "diamond", "hexagon"] }],
  ["p14", "warp", { direction: OUTWARD }],
  ["p14", "flythrough", { direction: INWARD, hasBounce: ["hasBounce", false, true] }],
  ["p14", "shred", { direction: INWARD, pattern: ["pattern", "strip", "rectangle"] }],
  ["p14", "reveal", { direction: LEFT_RIGHT, throughBlack: THROUGH_BLACK }],
  ["p14", "wheelReverse", { spokes: ["spokes", 4, 1, 2, 3, 8] }],
  ["p15", "curtains prestige fracture crush", {}],
  [
    "p15",
    "fallOver drape wind peelOff pageCurlDouble pageCurlSingle airplane origami",
    { mirrored: ["invX", false, true] },
  ],
  ["p159", "morph", { morphType: ["option", "byObject", "byWord", "byChar"] }],
];

/** The four types that are one element, at the index `isInverted + 2 * isContent`. */
const PRISMS: readonly string[] = ["cube", "box", "rotate", "orbit"];

function familyOf(type: string): (typeof FAMILIES)[number] | undefined {
  return FAMILIES.find(([, types]) => types.split(" ").includes(type));
}

export function optionsOf(type: TransitionType): Options {
  return familyOf(type)?.[2] ?? {};
}

/** The child of a `p:transition` that is its effect. */
export function effectIn(transition: XmlElement | undefined): XmlElement | undefined {
  return transition?.children.find(({ name }) => name !== "p:sndAc" && name !== "p:extLst");
}

export function typeOfEffect(effect: XmlElement | undefined): TransitionType {
  const flag = (name: string): number => Number(boolean.read(effect?.attr(name)) ?? 0);
  let type = effect?.name.split(":").at(-1);
  if (type === "prism") type = PRISMS[flag("isInverted") + 2 * flag("isContent")];
  if (type === "prstTrans") type = effect!.attr("prst");
  return type && familyOf(type) ? (type as TransitionType) : TransitionType.None;
}

/** The effect of a type with its default options, not yet inserted. */
export function newEffect(transition: XmlElement, type: TransitionType): XmlElement | undefined {
  const [prefix, , options] = familyOf(type) ?? [];
  if (!options) return undefined;
  if (prefix === "p15") return transition.create("p15:prstTrans").setAttr("prst", type);
  const prism = PRISMS.indexOf(type);
  const effect = transition.create(`${prefix}:${prism < 0 ? type : "prism"}`);
  if (prism > 1) effect.setAttr("isContent", 1);
  if (prism % 2 === 1) effect.setAttr("isInverted", 1);
  // The schemas give these two no default.
  if (options.direction === LEFT_RIGHT) effect.setAttr("dir", "l");
  return options.morphType ? effect.setAttr("option", "byObject") : effect;
}

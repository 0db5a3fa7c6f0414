import { type Color, rgbHex, toColor } from "../../drawing/color/color.js";
import { invalidArgument } from "../../errors.js";
import { type Markup, xml } from "../../opc/markup.js";
import { angle, checked, percent } from "../../schema/codecs.js";
import { Behaviors, HOLD } from "./behaviors.js";
import { entranceOrExit, recipeOf } from "./entrances.js";
import {
  type BuildType,
  type EffectPresetClassType,
  type EffectSubtype,
  type EffectType,
  typesOf,
  VARIANTS,
} from "./enums.js";
import { type MotionPoint, presetPath, type Size, userPath } from "./motion-paths.js";

/** What else `addEffect` can be told. An option that the effect has no use for is refused. */
export interface EffectOptions {
  /** `Exit` makes an exit of a type that is otherwise an entrance. */
  presetClassType?: EffectPresetClassType;
  /** Animates a shape's text by paragraph, with one effect for each that is not empty. */
  buildType?: BuildType;
  /** The length of one run, in milliseconds. */
  duration?: number;
  /** The wait after the trigger, in milliseconds. */
  triggerDelayTime?: number;
  /** How many times the effect plays. */
  repeatCount?: number;
  /** The way that `PathUser` takes, from where the shape stands. */
  path?: readonly MotionPoint[];
  /** The colour that a fill, line or font changes to: the theme's second accent unless given. */
  color?: Color | string;
  /** In degrees for `Spin` (360 unless given), and in percent for `GrowShrink` (150) and `Transparency` (50). */
  amount?: number;
}

/** An effect apart from its target and trigger. */
export interface Preset {
  readonly presetClass: EffectPresetClassType;
  readonly id: number;
  readonly code: number;
  /** The attributes of its time node that say how it eases and ends. */
  readonly timing: Markup | undefined;
  behaviors(target: Markup): Markup[];
}

export function presetOf(type: EffectType, subtype: EffectSubtype, options: EffectOptions, size: Size): Preset {
  const variants = Object.entries(VARIANTS[type] ?? { none: 0 }) as [EffectSubtype, number][];
  const variant = subtype === "none" ? variants[0] : variants.find(([name]) => name === subtype);
  if (!variant)
    throw invalidArgument(`The subtype of ${type}`, subtype, `one of ${variants.map(([name]) => name).join(", ")}`);
  const classes = (["entr", "exit", "emph", "path"] as const).filter((each) => typesOf(each).includes(type));
  const presetClass = options.presetClassType ?? classes[0];
  const isColor = /^change\w+Color$/.test(type);
  const uses = { path: type === "pathUser", color: isColor, amount: /^(spin|growShrink|transparency)$/.test(type) };
  for (const name of ["path", "color", "amount"] as const) {
    if (!uses[name] && options[name] !== undefined) throw invalidArgument(name, options[name], `left out for ${type}`);
  }
  const behaviors = (target: Markup): Markup[] | undefined => {
    const write = new Behaviors(target);
    const recipe = recipeOf(type, variant[0], presetClass === "exit");
    if (recipe) return entranceOrExit(write, type, recipe, presetClass === "exit");
    const path = uses.path ? userPath(options.path, size) : presetPath(type, size);
    return path ? [write.move(path)] : emphasis(write, type, variant[0], options);
  };
  if (!presetClass || !behaviors(xml``))
    throw invalidArgument("type", type, "an EffectType that can be added, not only read");
  if (!classes.some((each) => each === presetClass))
    throw invalidArgument(`The class of ${type}`, presetClass, classes.join(" or "));
  let timing = type === "transparency" ? undefined : HOLD;
  if (presetClass === "path") timing = xml` accel="50000" decel="50000"${HOLD}`;
  if (type === "spinner") timing = xml` ${presetClass === "exit" ? "accel" : "decel"}="100000"${HOLD}`;
  const id = typesOf(presetClass).indexOf(type);
  return { presetClass, id, code: isColor ? 2 : variant[1], timing, behaviors: (target) => behaviors(target)! };
}

function emphasis(
  write: Behaviors,
  type: EffectType,
  subtype: EffectSubtype,
  { amount, color }: EffectOptions,
): Markup[] | undefined {
  const to =
    color === undefined
      ? xml`<a:schemeClr val="accent2"/>`
      : xml`<a:srgbClr val="${rgbHex(toColor(color, "color"))}"/>`;
  switch (type) {
    case "spin":
      return [write.rotate(checked(angle(0), amount ?? 360, "amount") * (subtype === "clockwise" ? 1 : -1), 2000)];
    case "growShrink":
      return [write.scale(checked(percent(0), amount ?? 150, "amount"), 2000)];
    case "teeter":
      return [2, -4, 4, -4, 2].map((degrees, index) => write.rotate(degrees, index ? 200 : 100, index * 200));
    case "flashBulb":
      return [
        write.filter("fade", true, 500, xml` tmFilter="0, 0; .2, .5; .8, .5; 1, 0"`),
        write.scale(105, 250, xml` autoRev="1"${HOLD}`),
      ];
    case "transparency": {
      const opacity = String(Math.round(100 - checked(percent(0, 100), amount ?? 50, "amount")) / 100);
      const common = write.common("indefinite", undefined, [], xml` rctx="IE"`);
      return [
        write.set("style.opacity", opacity, "indefinite"),
        xml`<p:animEffect filter="image" prLst="opacity: ${opacity}">${common}</p:animEffect>`,
      ];
    }
    case "changeFillColor":
      return [write.color("fillcolor", to), write.set("fill.type", "solid", 2000), write.set("fill.on", "true", 2000)];
    case "changeLineColor":
      return [write.color("stroke.color", to), write.set("stroke.on", "true", 2000)];
    case "changeFontColor":
      return [write.color("style.color", to, xml` override="childStyle"`)];
    default:
      return undefined;
  }
}

// An exit is its entrance played backwards, so one recipe gives both.
import { type Markup, xml } from "../../opc/markup.js";
import { type Behaviors, HOLD } from "./behaviors.js";
import type { EffectSubtype, EffectType } from "./enums.js";

/** A filter, or a property with its value while the shape is away and, unless that is its own, at rest. */
type Step = string | readonly [property: string, away: string | number, rest?: number];
type Recipe = readonly [duration: number, ...steps: Step[]];

const X = "ppt_x";
const Y = "ppt_y";
const sized = (factor: string): Step[] => ["ppt_w", "ppt_h"].map((name) => [name, factor ? `${factor}*#${name}` : 0]);

export function recipeOf(type: EffectType, subtype: EffectSubtype, isExit: boolean): Recipe | undefined {
  const capital = subtype[0]!.toUpperCase() + subtype.slice(1);
  switch (type) {
    case "appear":
      return [1];
    case "fade":
    case "dissolve":
      return [500, type];
    case "wedge":
      return [2000, type];
    case "blinds":
    case "box":
    case "checkerboard":
    case "randomBars":
    case "strips":
      return [500, `${type.replace("Bars", "bar")}(${subtype})`];
    case "circle":
    case "diamond":
    case "plus":
    case "wheel":
      return [2000, `${type}(${subtype.replace("wheel", "")})`];
    case "peek":
      return [500, `slide(from${capital})`];
    case "wipe":
      return [500, `wipe(${subtype.replace("top", "up").replace("bottom", "down")})`];
    case "split":
      return [500, `barn(${subtype.endsWith("In") ? "in" : "out"}${capital.replace(/In|Out/, "")})`];
    case "fly":
    case "crawl": {
      const x = /left/i.test(subtype) ? "0-#ppt_w/2" : /right/i.test(subtype) ? "1+#ppt_w/2" : "#ppt_x";
      const y = subtype.startsWith("top") ? "0-#ppt_h/2" : subtype.startsWith("bottom") ? "1+#ppt_h/2" : "#ppt_y";
      return [type === "fly" ? 500 : 5000, [X, x], [Y, y]];
    }
    case "ascend":
    case "descend":
      return [1000, "fade", [X, "#ppt_x"], [Y, (type === "ascend") === isExit ? "#ppt_y-.1" : "#ppt_y+.1"]];
    case "stretch":
      return [500, ["ppt_w", 0], ["ppt_h", "#ppt_h"]];
    case "zoom": {
      const isSmall = subtype.startsWith("in") !== isExit;
      return [500, ...sized(subtype.endsWith("Slightly") ? (isSmall ? "2/3" : "4/3") : isSmall ? "" : "4")];
    }
    case "fadedZoom":
      return [500, ...sized(""), "fade"];
    case "spinner":
      return [500, ...sized(""), ["style.rotation", 360, 0], "fade"];
    default:
      return undefined;
  }
}

export function entranceOrExit(
  write: Behaviors,
  type: EffectType,
  [duration, ...steps]: Recipe,
  isExit: boolean,
): Markup[] {
  const own = type === "fly" || type === "crawl" ? xml` additive="base"` : undefined;
  const common = (names: string[]): Markup => write.common(duration, isExit ? undefined : HOLD, names, own);
  const behaviors = steps.map((step) => {
    if (typeof step === "string") return write.filter(step, isExit, duration);
    const [name, away, rest = `#${name}`] = step;
    // Without "#", a formula starts from where earlier effects have left the shape.
    const leaving = [rest, away].map((value) => (typeof value === "string" ? value.replaceAll("#", "") : value));
    return write.animate(name, isExit ? leaving : [away, rest], common);
  });
  return isExit
    ? [...behaviors, write.set("style.visibility", "hidden", 1, duration - 1)]
    : [write.set("style.visibility", "visible", 1, 0), ...behaviors];
}

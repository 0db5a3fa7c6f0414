import { invalidArgument } from "../../errors.js";
import { angle, type Codec, percent, positiveAngle, tokens } from "../../schema/codecs.js";
import type { XmlElement } from "../../xml/element.js";
import { ColorTransformType } from "./enums.js";

/** One change to a colour, such as making it 25% darker: `{ type: "lumMod", value: 75 }`. */
export interface ColorTransform {
  /** What is changed. */
  readonly type: ColorTransformType;
  /** Degrees for `SetHue` and `AddHue`, else percent. Complement, inverse, greyscale and gamma take none. */
  readonly value?: number;
}

const transformType = tokens("ColorTransformType", ColorTransformType);
const WITHOUT_VALUE: readonly string[] = ["comp", "inv", "gray", "gamma", "invGamma"];
const ANY_PERCENT = percent();
const VALUE_CODECS: Partial<Record<ColorTransformType, Codec<number>>> = {
  tint: percent(0, 100),
  shade: percent(0, 100),
  alpha: percent(0, 100),
  alphaOff: percent(-100, 100),
  alphaMod: percent(0),
  hue: positiveAngle,
  hueOff: angle(),
  hueMod: percent(0),
};

export function readTransforms(color: XmlElement): ColorTransform[] {
  return color.children.flatMap((child): ColorTransform[] => {
    const type = transformType.read(child.name.slice(2));
    if (!type) return [];
    if (WITHOUT_VALUE.includes(type)) return [{ type }];
    const value = (VALUE_CODECS[type] ?? ANY_PERCENT).read(child.attr("val"));
    return value === undefined ? [] : [{ type, value }];
  });
}

export function writeTransforms(color: XmlElement, transforms: readonly ColorTransform[]): void {
  color.clear();
  for (const transform of transforms as readonly (ColorTransform | null)[]) {
    const type = transformType.write(transform?.type, "A transform's type") as ColorTransformType;
    const value = transform?.value;
    const element = color.append(color.create(`a:${type}`));
    if (!WITHOUT_VALUE.includes(type)) element.setAttr("val", (VALUE_CODECS[type] ?? ANY_PERCENT).write(value, type));
    else if (value !== undefined) throw invalidArgument(`The value of ${type}`, value, "left out");
  }
}

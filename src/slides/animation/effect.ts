import { effectsOf, regroup } from "../../drawing/timing/groups.js";
import { allocateNodeIds } from "../../drawing/timing/ids.js";
import { shapeNamedBy, targetOf } from "../../drawing/timing/targets.js";
import { invalidArgument } from "../../errors.js";
import { Markup } from "../../opc/markup.js";
import { type Codec, tokens } from "../../schema/codecs.js";
import { deckOf } from "../../schema/deck.js";
import { nested } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import { View, viewOf } from "../../schema/view.js";
import type { AnyShape } from "../../shapes/any-shape.js";
import type { Paragraph } from "../../text/paragraph.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { withTwins } from "./branches.js";
import {
  BuildType,
  EffectPresetClassType,
  type EffectSubtype,
  type EffectType,
  subtypeNamed,
  typesOf,
} from "./enums.js";
import { presetOf } from "./presets.js";
import { TIMES, Timing } from "./timing.js";

const classCodec: Codec<EffectPresetClassType> = tokens("EffectPresetClassType", EffectPresetClassType);
export const buildCodec: Codec<BuildType> = tokens("BuildType", BuildType);

/** One animation of a shape, or of a part of it. */
export class Effect extends View {
  /** The trigger, delay, duration and repeats. */
  @nested((slot) => new Timing(slot)) declare readonly timing: Timing;

  /** The shape that is animated, or `undefined` where the effect names none that is there. */
  get targetShape(): AnyShape | undefined {
    const shape = shapeNamedBy(targetOf(this.slot.ensure()));
    return shape && deckOf(this.slot.part).shapeOf(shape);
  }

  /** The paragraph that is animated, or the first of several. It is `undefined` for a whole shape. */
  get paragraph(): Paragraph | undefined {
    const range = targetOf(this.slot.ensure())?.find("p:txEl", "p:pRg");
    const shape = range && this.targetShape;
    return shape?.kind === "autoShape" ? shape.textFrame.paragraphs.at(Number(range?.attr("st"))) : undefined;
  }

  /** The class, or `undefined` where the file gives none. An entrance that can be added can become an exit, and back. */
  get presetClassType(): EffectPresetClassType | undefined {
    return classCodec.read(this.attr("presetClass"));
  }

  set presetClassType(value: EffectPresetClassType) {
    const presetClassType = classCodec.write(value, "presetClassType") as EffectPresetClassType;
    if (value === this.presetClassType) return;
    if (value !== "entr" && value !== "exit") throw invalidArgument("presetClassType", value, "Entrance or Exit");
    const preset = presetOf(
      this.type,
      this.subtype,
      { presetClassType },
      deckOf(this.slot.part).presentation.slideSize,
    );
    const { duration } = this.timing;
    atomically(() => {
      for (const effect of withTwins(this.slot.ensure())) {
        const [common, sequence, target] = [effect.child("p:cTn")!, effect.closest("p:seq")!, targetOf(effect)];
        const list = common.child("p:childTnLst");
        if (!list || !target)
          throw invalidArgument("presetClassType", value, "left as it is for an effect with no target");
        list.clear();
        for (const markup of preset.behaviors(new Markup("<p:sldTgt/>"))) {
          const behavior = list.append(allocateNodeIds(effect.closest("p:timing")!, markup.stamp()));
          behavior.find("p:cBhvr", "p:tgtEl", "p:sldTgt")!.replaceWith(target.clone());
        }
        const [accel, decel] = [common.attr("accel"), common.attr("decel")];
        common.setAttr("presetID", preset.id).setAttr("presetClass", value).setAttr("presetSubtype", preset.code);
        common.setAttr("accel", decel).setAttr("decel", accel);
        if (duration >= 10 && duration < Infinity) TIMES.duration.write(common, Math.round(duration), "duration");
        regroup(sequence, effectsOf(sequence), effect);
      }
    });
  }

  /** What the effect does: `Custom` where it is none of PowerPoint's presets. */
  get type(): EffectType {
    const presetClass = this.presetClassType;
    const type = presetClass && typesOf(presetClass)[Number(this.attr("presetID"))];
    return !type || type === "-" ? "custom" : (type as EffectType);
  }

  /** The direction or variant of an entrance, an exit or a spin. */
  get subtype(): EffectSubtype {
    const { type, presetClassType } = this;
    if (type === "spin")
      return this.behavior("p:animRot")?.attr("by")?.startsWith("-") ? "counterClockwise" : "clockwise";
    const hasVariants = presetClassType === "entr" || presetClassType === "exit";
    return hasVariants ? subtypeNamed(type, Number(this.attr("presetSubtype"))) : "none";
  }

  /** How the target's text was divided when this effect was made. */
  get buildType(): BuildType {
    const effect = this.slot.ensure();
    const [shapeId, group] = [targetOf(effect)?.attr("spid"), this.attr("grpId")];
    const builds = effect.closest("p:timing")?.child("p:bldLst")?.childrenNamed("p:bldP");
    const build = builds?.find((each) => each.attr("spid") === shapeId && each.attr("grpId") === group);
    const kind = build?.attr("build");
    return buildCodec.read(kind === "p" ? `level${build?.attr("bldLvl") ?? 1}` : kind) ?? "whole";
  }

  /** The motion path as the file has it, such as `M 0 0 L 0.25 0 E`, in fractions of the slide's size. */
  get motionPath(): string | undefined {
    return this.behavior("p:animMotion")?.attr("path");
  }

  private attr(name: string): string | undefined {
    return this.slot.ensure().child("p:cTn")?.attr(name);
  }

  private behavior(name: string): XmlElement | undefined {
    return this.slot.ensure().find("p:cTn", "p:childTnLst", name);
  }

  /** @internal */
  protected override summary(): object {
    return { presetClassType: this.presetClassType, type: this.type, subtype: this.subtype };
  }
}

export function effectOf(element: XmlElement): Effect {
  return viewOf(element, () => new Effect(Slot.of(element)));
}

import { behaviorsOf, delayOf, durationOf, effectsOf, regroup, runsOf, timeOf } from "../../drawing/timing/groups.js";
import { ensureChild } from "../../schema/children.js";
import { boolean, type Codec, integer, scaled, tokens } from "../../schema/codecs.js";
import { property, type Storage } from "../../schema/property.js";
import { View } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { withTwins } from "./branches.js";
import { EffectTriggerType } from "./enums.js";

const DAY = 86_400_000;
export const triggerCodec: Codec<EffectTriggerType> = tokens("EffectTriggerType", EffectTriggerType);

/** A value of an effect's `p:cTn`. Changing it moves the effects that wait for this one. */
interface TimingValue<T> extends Storage<T> {
  /** Stores a value and leaves the groups alone. */
  write(common: XmlElement, value: unknown, name: string): void;
}

function timingValue<T>(
  codec: Codec<T>,
  read: (common: XmlElement) => T,
  store: (common: XmlElement, text: string) => void,
): TimingValue<T> {
  return {
    domain: codec.domain,
    clearable: false,
    get: (slot) => read(slot.ensure().child("p:cTn") ?? slot.ensure()),
    write(common, value, name) {
      store(common, codec.write(value, name));
    },
    set(slot, value, name) {
      const text = codec.write(value, name);
      if (value === this.get(slot)) return;
      for (const effect of withTwins(slot.ensure())) {
        const sequence = effect.closest("p:seq")!;
        store(ensureChild(effect, "p:cTn"), text);
        regroup(sequence, effectsOf(sequence), effect);
      }
    },
  };
}

function writeDelay(common: XmlElement, delay: number | string): void {
  ensureChild(ensureChild(common, "p:stCondLst"), "p:cond").setAttr("delay", delay);
}

const isOpenEnded = (common: XmlElement): boolean => common.attr("dur") === "indefinite";

/** Stretches each behaviour. A switch, which takes one millisecond, stays one, and stays last if it was. */
function stretch(effect: XmlElement, duration: number): void {
  const old = durationOf(effect) || 1;
  for (const common of behaviorsOf(effect)) {
    const [start, length, runs] = [delayOf(common), timeOf(common, "dur"), runsOf(common)];
    const end = isOpenEnded(common) ? duration : Math.round(((start + length * runs) * duration) / old);
    const isSwitch = length <= 1 && !isOpenEnded(common) && common.closest("p:set") !== undefined;
    const delay = isSwitch && start + 1 >= old ? duration - 1 : Math.floor((start * duration) / old);
    if (delay !== start) writeDelay(common, delay);
    if (!isSwitch) common.setAttr("dur", Math.max(1, Math.floor((end - delay) / runs)));
  }
}

const untilClick = (common: XmlElement): XmlElement | undefined =>
  common.child("p:endCondLst")?.children.find((condition) => condition.attr("evt") === "onNext");
const isEndless = (common: XmlElement): boolean => common.attr("repeatCount") === "indefinite";

function writeRepeat(common: XmlElement, count: string): void {
  untilClick(common)?.remove();
  if (common.child("p:endCondLst")?.children.length === 0) common.child("p:endCondLst")!.remove();
  common.setAttr("repeatCount", count === "1000" ? undefined : count);
}

export const TIMES: Readonly<Record<"duration" | "triggerDelayTime" | "repeatCount", TimingValue<number>>> = {
  duration: timingValue(
    integer(10, DAY),
    (common) => (behaviorsOf(common.parent!).some(isOpenEnded) ? Infinity : durationOf(common.parent!)),
    (common, text) => {
      stretch(common.parent!, Number(text));
    },
  ),
  triggerDelayTime: timingValue(integer(0, DAY), delayOf, writeDelay),
  repeatCount: timingValue(
    scaled({ min: 1000, max: 9_999_000, scale: 1000, unit: "" }),
    (common) => (isEndless(common) ? Infinity : timeOf(common, "repeatCount") / 1000 || 1),
    writeRepeat,
  ),
};

const trigger = timingValue(
  triggerCodec,
  (common) => triggerCodec.read(common.attr("nodeType")) ?? "withEffect",
  (common, text) => common.setAttr("nodeType", text),
);

const untilEnd = timingValue(
  boolean,
  (common) => isEndless(common) && !untilClick(common),
  (common, text) => {
    writeRepeat(common, text === "1" ? "indefinite" : "1000");
  },
);

/** When an effect starts, and how long it plays. */
export class Timing extends View {
  /** What starts the effect. In an interactive sequence, a click means one on its trigger shape. */
  @property(trigger) declare triggerType: EffectTriggerType;

  /** The wait after the trigger, in milliseconds. */
  @property(TIMES.triggerDelayTime) declare triggerDelayTime: number;

  /** The length of one run in milliseconds, at least 10. It reads as 0 for an instant, and `Infinity` for no end. */
  @property(TIMES.duration) declare duration: number;

  /** How many times the effect plays. It reads as `Infinity` where it repeats until a click or the slide's end. */
  @property(TIMES.repeatCount) declare repeatCount: number;

  /** Whether the effect repeats for as long as the slide shows. */
  @property(untilEnd) declare repeatUntilEndSlide: boolean;
}

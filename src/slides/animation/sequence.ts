import { effectsOf, placeEffect } from "../../drawing/timing/groups.js";
import { removeTimeNodes } from "../../drawing/timing/removal.js";
import { shapeNamedBy, timingsOf } from "../../drawing/timing/targets.js";
import { invalidArgument } from "../../errors.js";
import { partOf } from "../../opc/part.js";
import { checked, type Codec, tokens } from "../../schema/codecs.js";
import { checkIndex, Collection } from "../../schema/collection.js";
import { deckOf } from "../../schema/deck.js";
import { checkOptions } from "../../schema/options.js";
import type { Slot } from "../../schema/slot.js";
import type { AnyShape } from "../../shapes/any-shape.js";
import { shapeIdOf } from "../../shapes/shape-elements.js";
import type { Shape } from "../../shapes/shape.js";
import { editTiming, ensureSequence, sequencesOf, triggerIdOf } from "../../shapes/timing-tree.js";
import type { Paragraph } from "../../text/paragraph.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically, untilEdited } from "../../xml/transaction.js";
import { withTwins } from "./branches.js";
import { buildCodec, type Effect, effectOf } from "./effect.js";
import { type EffectSubtype, type EffectTriggerType, EffectType } from "./enums.js";
import { addEffects, planFor } from "./new-effects.js";
import { type EffectOptions, presetOf } from "./presets.js";
import { triggerCodec } from "./timing.js";

const typeCodec: Codec<EffectType> = tokens("EffectType", EffectType);
const OPTIONS = [
  "presetClassType",
  "buildType",
  "duration",
  "triggerDelayTime",
  "repeatCount",
  "path",
  "color",
  "amount",
] as const;

/** Effects in the order in which they play. */
export class Sequence extends Collection<Effect> {
  private readonly slot: Slot;
  private readonly source: XmlElement | undefined;
  private readonly elements = untilEdited(() => this.findElements());

  /** @internal The source is the shape that starts it or, where no shape tells it apart, its `p:seq`. */
  constructor(slot: Slot, source?: XmlElement) {
    super();
    this.slot = slot;
    this.source = source;
  }

  /** The shape that starts an interactive sequence when it is clicked. */
  get triggerShape(): AnyShape | undefined {
    const { source } = this;
    const shape = source?.name === "p:seq" ? triggerOf(source) : source;
    return shape && deckOf(this.slot.part).shapeOf(shape);
  }

  /**
   * Adds an effect on a shape or a paragraph at the end. The subtype `None` gives the type's default. With a
   * `buildType` it adds one for each paragraph, and returns the first.
   */
  addEffect(
    target: Shape | Paragraph,
    type: EffectType,
    subtype: EffectSubtype = "none",
    triggerType: EffectTriggerType = "clickEffect",
    options: EffectOptions = {},
  ): Effect {
    const {
      source,
      slot: { part },
    } = this;
    if (!part.root.name.startsWith("p:sld")) throw invalidArgument("target", target, "on a slide, layout or master");
    const build = checked(buildCodec, checkOptions(options, OPTIONS).buildType ?? "whole", "buildType");
    const plan = planFor(part, target, checked(triggerCodec, triggerType, "triggerType"), build);
    const preset = presetOf(checked(typeCodec, type, "type"), subtype, options, deckOf(part).presentation.slideSize);
    if (source) partOf(source);
    const added: XmlElement[] = [];
    editTiming(part, (timing) => {
      const sequence = source?.name === "p:seq" ? source : ensureSequence(timing, source && shapeIdOf(source));
      if (sequence.closest("p:timing") === timing) added.push(addEffects(sequence, plan, preset, options));
    });
    return effectOf(added[0]!);
  }

  /** The effects on a shape and on its parts. */
  getEffectsByShape(shape: Shape): Effect[] {
    return this.filter((effect) => effect.targetShape === shape);
  }

  /** Moves an effect so that its index becomes `newIndex`. */
  reorder(newIndex: number, effect: Effect): void {
    if (this.requireIndexOf(effect) === checkIndex(newIndex, this.length, "newIndex")) return;
    atomically(() => {
      for (const each of withTwins(effect.slot.ensure())) placeEffect(each.closest("p:seq")!, each, newIndex);
    });
  }

  /** Removes an effect, which cannot be used afterwards. */
  remove(effect: Effect): void {
    this.requireIndexOf(effect);
    this.removeAll([effect.slot.ensure()]);
  }

  /** Removes the effect at an index. */
  removeAt(index: number): void {
    this.remove(this.get(index));
  }

  /** Removes every effect. */
  clear(): void {
    this.removeAll(this.elements());
  }

  /** The effects, in an array of the caller's own. */
  override toArray(): Effect[] {
    return this.elements().map(effectOf);
  }

  /** @internal */
  protected count(): number {
    return this.elements().length;
  }

  /** @internal */
  protected itemAt(index: number): Effect {
    return effectOf(this.elements()[index]!);
  }

  /** @internal */
  protected override stillHolds(effect: Effect): boolean {
    return !effect.slot.isRemoved;
  }

  private findElements(): readonly XmlElement[] {
    const { source } = this;
    const [timing] = timingsOf(this.slot.part);
    if (!source) return effectsOf(sequencesOf(timing, "mainSeq")[0]);
    if (source.name === "p:seq") return effectsOf(source.ownerDocument && source);
    return effectsOf(
      sequencesOf(timing, "interactiveSeq").find((each) => Number(triggerIdOf(each)) === shapeIdOf(source)),
    );
  }

  private removeAll(effects: readonly XmlElement[]): void {
    const all = effects.flatMap(withTwins);
    atomically(() =>
      removeTimeNodes(this.slot.part, (timing) => all.filter((each) => each.closest("p:timing") === timing)),
    );
  }
}

/** The shape that starts a `p:seq` when it is clicked. */
export function triggerOf(sequence: XmlElement): XmlElement | undefined {
  return shapeNamedBy(sequence.find("p:cTn", "p:stCondLst", "p:cond", "p:tgtEl", "p:spTgt"));
}

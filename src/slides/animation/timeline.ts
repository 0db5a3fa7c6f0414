import { timingsOf } from "../../drawing/timing/targets.js";
import { Collection } from "../../schema/collection.js";
import { nested } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import { shapeIdOf } from "../../shapes/shape-elements.js";
import type { Shape } from "../../shapes/shape.js";
import { sequencesOf, triggerIdOf } from "../../shapes/timing-tree.js";
import type { XmlElement } from "../../xml/element.js";
import { untilEdited } from "../../xml/transaction.js";
import { shapeOn } from "./new-effects.js";
import { Sequence, triggerOf } from "./sequence.js";

/** The sequences that something other than the slide's own clicks starts. One is listed while it has effects. */
export class SequenceCollection extends Collection<Sequence> {
  private readonly slot: Slot;
  private readonly made = new WeakMap<XmlElement, Sequence>();
  private readonly sequences = untilEdited(() => this.findSequences());

  /** @internal */
  constructor(slot: Slot) {
    super();
    this.slot = slot;
  }

  /** The sequence that a click on a shape starts: the one that it has, or a new one to add effects to. */
  add(triggerShape: Shape): Sequence {
    return this.sequenceFor(shapeOn(this.slot.part, triggerShape, "triggerShape"));
  }

  /** Removes a sequence with its effects. */
  remove(sequence: Sequence): void {
    this.requireIndexOf(sequence);
    sequence.clear();
  }

  /** The sequences, in an array of the caller's own. */
  override toArray(): Sequence[] {
    return [...this.sequences()];
  }

  /** @internal */
  protected count(): number {
    return this.sequences().length;
  }

  /** @internal */
  protected itemAt(index: number): Sequence {
    return this.sequences()[index]!;
  }

  private findSequences(): readonly Sequence[] {
    const seen = new Set<XmlElement>();
    return sequencesOf(timingsOf(this.slot.part)[0], "interactiveSeq").map((element) => {
      const shape = triggerOf(element);
      const isOwn = shape && !seen.has(shape) && shapeIdOf(shape) === Number(triggerIdOf(element));
      if (isOwn) seen.add(shape);
      return this.sequenceFor(isOwn ? shape : element);
    });
  }

  private sequenceFor(source: XmlElement): Sequence {
    if (!this.made.has(source)) this.made.set(source, new Sequence(this.slot, source));
    return this.made.get(source)!;
  }
}

/** The animations of a slide, layout or master. */
export class AnimationTimeLine extends View {
  /** The effects that play as the show advances. */
  @nested((slot) => new Sequence(slot)) declare readonly mainSequence: Sequence;

  /** The effects that a click on a shape, or a bookmark in media, starts. */
  @nested((slot) => new SequenceCollection(slot)) declare readonly interactiveSequences: SequenceCollection;
}

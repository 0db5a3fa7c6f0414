import { invalidArgument, refusal } from "../../errors.js";
import { findChild } from "../../schema/children.js";
import { boolean, type Codec, integer, tokens } from "../../schema/codecs.js";
import { definite, property, type Storage } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { type Settings, View } from "../../schema/view.js";
import { timeOffset } from "../../shapes/media/time-offset.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { rewriteTransition, transitionsOf } from "./branches.js";
import { effectIn, newEffect, type OptionName, optionsOf, typeOfEffect } from "./effects.js";
import {
  TransitionDirection,
  TransitionMorphType,
  TransitionOrientation,
  TransitionPattern,
  TransitionType,
} from "./enumerations.js";

const FAST = 500;
const MEDIUM = 750;
const SLOW = 1000;

const types = tokens("TransitionType", TransitionType);
const OPTION_CODECS = {
  direction: tokens("TransitionDirection", TransitionDirection),
  orientation: tokens("TransitionOrientation", TransitionOrientation),
  pattern: tokens("TransitionPattern", TransitionPattern),
  morphType: tokens("TransitionMorphType", TransitionMorphType),
  spokes: { ...integer(), domain: { kind: "values", values: [1, 2, 3, 4, 8] } } as Codec<number>,
  throughBlack: boolean,
  hasBounce: boolean,
  mirrored: boolean,
};
type OptionValue<Name extends OptionName> = ReturnType<(typeof OPTION_CODECS)[Name]["read"]>;

const transitionAt = (slot: Slot): XmlElement | undefined => findChild(slot.find(), "p:transition");

const typeStorage: Storage<TransitionType> = {
  domain: types.domain,
  clearable: false,
  get: (slot) => typeOfEffect(effectIn(transitionAt(slot))),
  set(slot, value, name) {
    const type = types.write(value, name) as TransitionType;
    const old = effectIn(transitionAt(slot));
    if (type === TransitionType.None ? !old : type === typeOfEffect(old)) return;
    rewriteTransition(slot.ensure(), (transition) => {
      effectIn(transition)?.remove();
      const effect = newEffect(transition, type);
      if (effect) carryOptions(old, transition.insertAt(0, effect));
    });
  },
};

/** Gives a new effect those options of the old one that were not its defaults and that the new one has too. */
function carryOptions(old: XmlElement | undefined, effect: XmlElement): void {
  for (const [name, [attribute, usual]] of Object.entries(optionsOf(typeOfEffect(old)))) {
    const value = OPTION_CODECS[name as OptionName].read(old?.attr(attribute));
    const [target, ...allowed] = optionsOf(typeOfEffect(effect))[name as OptionName] ?? [];
    if (target && value !== usual && allowed.includes(value!)) effect.setAttr(target, old?.attr(attribute));
  }
}

function option<Name extends OptionName>(name: Name): Storage<OptionValue<Name>> {
  const codec: Codec<string | number | boolean> = OPTION_CODECS[name];
  const get = (slot: Slot): OptionValue<Name> => {
    const [attribute, usual] = optionsOf(typeStorage.get(slot))[name] ?? [];
    return (attribute && (codec.read(effectIn(transitionAt(slot))!.attr(attribute)) ?? usual)) as OptionValue<Name>;
  };
  return {
    domain: codec.domain,
    clearable: true,
    get,
    set(slot, given) {
      const type = typeStorage.get(slot);
      const [attribute, ...allowed] = optionsOf(type)[name] ?? [];
      const value = given === undefined ? allowed[0] : given;
      if (value === get(slot)) return;
      const text = codec.write(value, name);
      if (!attribute) {
        const message = `The transition "${type}" has no ${name}. Assign type first, or pass both to set().`;
        throw refusal(message);
      }
      if (!allowed.includes(value as string)) {
        throw invalidArgument(name, value, `one of ${allowed.join(", ")} for the transition "${type}"`);
      }
      rewriteTransition(slot.ensure(), (transition) => effectIn(transition)!.setAttr(attribute, text));
    },
  };
}

const durationStorage: Storage<number> = {
  domain: timeOffset.domain,
  clearable: false,
  get(slot) {
    const transition = transitionAt(slot);
    const speed = transition?.attr("spd");
    return timeOffset.read(transition?.attr("p14:dur")) ?? (speed === "slow" ? SLOW : speed === "med" ? MEDIUM : FAST);
  },
  set(slot, value, name) {
    const time = Number(timeOffset.write(value, name));
    if (time === durationStorage.get(slot)) return;
    const speed = time >= SLOW ? "slow" : time > FAST ? "med" : undefined;
    rewriteTransition(slot.ensure(), (transition) => transition.setAttr("spd", speed).setAttr("p14:dur", time));
  },
};

/** An attribute that is the same in every branch. */
function everywhere<T>(attribute: string, codec: Codec<T>): Storage<T | undefined> {
  return {
    domain: codec.domain,
    clearable: true,
    get: (slot) => codec.read(transitionAt(slot)?.attr(attribute)),
    set(slot, value, name) {
      const text = value === undefined ? undefined : codec.write(value, name);
      const root = slot.ensure();
      if (text && !transitionAt(slot)) rewriteTransition(root, (transition) => transition.setAttr(attribute, text));
      for (const transition of transitionsOf(root)) transition.setAttr(attribute, text);
    },
  };
}

/**
 * How a slide appears in a slide show, and when the show moves on. An option reads as `undefined` where the type
 * has none, and assigning `undefined` restores its default.
 */
export class SlideShowTransition extends View {
  /** The effect. Assigning another keeps the times, the sound and the options that both have. */
  @property(typeStorage) declare type: TransitionType;

  /** How long the effect takes, in milliseconds. */
  @property(durationStorage) declare duration: number;

  /** Whether a click moves on to the next slide. */
  @property(definite(everywhere("advClick", boolean), true)) declare advanceOnClick: boolean;

  /** The milliseconds after which the show moves on by itself, or `undefined` where it waits. */
  @property(everywhere("advTm", timeOffset)) declare advanceAfterTime: number | undefined;

  /** The way that the effect moves. */
  @property(option("direction")) declare direction: TransitionDirection | undefined;

  /** The axis of Blinds, Checker, Comb, RandomBar, Split, Doors and Window. */
  @property(option("orientation")) declare orientation: TransitionOrientation | undefined;

  /** The number of spokes of Wheel and WheelReverse: 1, 2, 3, 4 or 8. */
  @property(option("spokes")) declare spokes: number | undefined;

  /** Whether Cut, Fade or Reveal passes through a black screen. */
  @property(option("throughBlack")) declare throughBlack: boolean | undefined;

  /** The pieces of Glitter and Shred. */
  @property(option("pattern")) declare pattern: TransitionPattern | undefined;

  /** Whether Flythrough bounces at its end. */
  @property(option("hasBounce")) declare hasBounce: boolean | undefined;

  /** Whether FallOver, Drape, Wind, PeelOff, a page curl, Airplane or Origami has left and right swapped. */
  @property(option("mirrored")) declare mirrored: boolean | undefined;

  /** What Morph matches. */
  @property(option("morphType")) declare morphType: TransitionMorphType | undefined;

  /** Assigns several properties, `type` first wherever it stands. On a bad one it throws and changes nothing. */
  override set(settings: Settings<this>): this {
    return atomically(() => {
      const { type } = Object(settings) as { type?: TransitionType };
      if (type !== undefined) this.type = type;
      return super.set(settings);
    });
  }
}

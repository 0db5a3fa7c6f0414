// How a frame plays is in the slide's timing tree: a media node, and the effects that start and pause it.
import { refusal } from "../../errors.js";
import { type Markup, xml } from "../../opc/markup.js";
import { type Part, partOf } from "../../opc/part.js";
import { findChild } from "../../schema/children.js";
import { boolean, type Codec, percent } from "../../schema/codecs.js";
import { attributeStorage, type Storage } from "../../schema/property.js";
import { Slot } from "../../schema/slot.js";
import type { XmlElement } from "../../xml/element.js";
import { shapeIdOf, withDescendants } from "../shape-elements.js";
import { effectsOf, regroup } from "../../drawing/timing/groups.js";
import { addInteractiveEffect, addMainEffect, addRootChild, editTiming, sequencesOf } from "../timing-tree.js";
import { mediaKindOf, readTarget } from "./media-links.js";

const targetOf = (shape: XmlElement): Markup => xml`<p:tgtEl><p:spTgt spid="${shapeIdOf(shape)}"/></p:tgtEl>`;
const timingOf = (shape: XmlElement): XmlElement | undefined => findChild(partOf(shape).root, "p:timing");
const canPlay = (part: Part): boolean => part.root.name.startsWith("p:sld");
const triggerOf = (effect: XmlElement): string | undefined => effect.child("p:cTn")?.attr("nodeType");

function names(holder: XmlElement | undefined, id: number): boolean {
  return Number(holder?.find("p:tgtEl", "p:spTgt")?.attr("spid")) === id;
}

function editPlayback(shape: XmlElement, edit: (timing: XmlElement) => void): void {
  const part = partOf(shape);
  if (!canPlay(part)) throw refusal("Notes and handouts cannot play media.");
  editTiming(part, edit);
}

function findNode(timing: XmlElement | undefined, shape: XmlElement): XmlElement | undefined {
  const id = shapeIdOf(shape);
  const nodes = timing?.find("p:tnLst", "p:par", "p:cTn", "p:childTnLst")?.children;
  const near = nodes?.findLast((node) => names(node.child("p:cMediaNode"), id));
  return near ?? timing?.descendants("p:cMediaNode").find((node) => names(node, id))?.parent;
}

function addNode(timing: XmlElement, shape: XmlElement): XmlElement {
  const kind = mediaKindOf(shape);
  const stop = xml`<p:endCondLst><p:cond evt="onStopAudio" delay="0"><p:tgtEl><p:sldTgt/></p:tgtEl></p:cond></p:endCondLst>`;
  const node = xml`
    <p:${kind}><p:cMediaNode>
      <p:cTn id="" fill="hold" display="0">
        <p:stCondLst><p:cond delay="indefinite"/></p:stCondLst>${kind === "audio" && stop}
      </p:cTn>
      ${targetOf(shape)}
    </p:cMediaNode></p:${kind}>`;
  return addRootChild(timing, node);
}

function command(shape: XmlElement, preset: number, call: string, trigger: string): Markup {
  return xml`
    <p:par><p:cTn id="" presetID="${preset}" presetClass="mediacall" presetSubtype="0" fill="hold" nodeType="${trigger}">
      <p:stCondLst><p:cond delay="0"/></p:stCondLst>
      <p:childTnLst>
        <p:cmd type="call" cmd="${call}"><p:cBhvr><p:cTn id="" dur="1" fill="hold"/>${targetOf(shape)}</p:cBhvr></p:cmd>
      </p:childTnLst>
    </p:cTn></p:par>`;
}

function addPlayEffect(timing: XmlElement, shape: XmlElement, atOnce: boolean): void {
  const play = command(shape, 1, "playFrom(0.0)", atOnce ? "afterEffect" : "clickEffect");
  addMainEffect(timing, play, atOnce ? 0 : undefined);
}

/** Makes a new frame play in the click sequence or at once. A click on a video pauses and resumes it. */
export function addPlayback(shape: XmlElement, atOnce: boolean): void {
  editPlayback(shape, (timing) => {
    addPlayEffect(timing, shape, atOnce);
    addNode(timing, shape);
    if (mediaKindOf(shape) === "audio") return;
    addInteractiveEffect(timing, shapeIdOf(shape), command(shape, 2, "togglePause", "clickEffect"));
  });
}

/** The main sequence with its effects, and the index of the one that starts a frame, or -1. */
function mainEffects(
  timing: XmlElement | undefined,
  shape: XmlElement,
): { sequence: XmlElement | undefined; effects: XmlElement[]; index: number } {
  const [sequence] = sequencesOf(timing, "mainSeq");
  const [effects, id] = [effectsOf(sequence), shapeIdOf(shape)];
  const plays = (call: XmlElement): boolean =>
    (call.attr("cmd") ?? "").startsWith("play") && names(call.child("p:cBhvr"), id);
  return { sequence, effects, index: effects.findIndex((effect) => effect.descendants("p:cmd").some(plays)) };
}

/** The condition of a media node that starts by itself, as some producers write it. */
function ownStart(timing: XmlElement | undefined, shape: XmlElement): XmlElement | undefined {
  const start = findNode(timing, shape)?.find("p:cMediaNode", "p:cTn", "p:stCondLst", "p:cond");
  return start && !start.attr("evt") && Number(start.attr("delay")) >= 0 ? start : undefined;
}

export const autoplay: Storage<boolean> = {
  domain: boolean.domain,
  clearable: false,
  get(slot) {
    const shape = slot.ensure();
    const { effects, index } = mainEffects(timingOf(shape), shape);
    const startsFirst = index >= 0 && !effects.slice(0, index + 1).some((each) => triggerOf(each) === "clickEffect");
    return startsFirst || ownStart(timingOf(shape), shape) !== undefined;
  },
  set(slot, value, name) {
    const [shape, atOnce] = [slot.ensure(), boolean.write(value, name) === "1"];
    if (atOnce === autoplay.get(slot)) return;
    editPlayback(shape, (timing) => {
      ownStart(timing, shape)?.setAttr("delay", "indefinite");
      const { sequence, effects, index } = mainEffects(timing, shape);
      const play = effects[index];
      if (play) {
        const others = effects.toSpliced(index, 1);
        const next = others[index];
        // What followed on the same click must still wait for one.
        if (next && triggerOf(play) === "clickEffect") next.child("p:cTn")?.setAttr("nodeType", "clickEffect");
        play.child("p:cTn")!.setAttr("nodeType", atOnce ? "afterEffect" : "clickEffect");
        regroup(sequence!, atOnce ? [play, ...others] : [...others, play], play);
      } else addPlayEffect(timing, shape, atOnce);
      if (!findNode(timing, shape)) addNode(timing, shape);
    });
  },
};

/** An attribute at a path below a frame's `p:video` or `p:audio`, which is made when first needed. */
function inNode<T>(path: string, codec: Codec<T>, fallback: T): Storage<T> {
  const stored = attributeStorage(path, codec);
  const get = (slot: Slot): T => {
    const node = findNode(timingOf(slot.ensure()), slot.ensure());
    return (node && stored.get(Slot.of(node))) ?? fallback;
  };
  return {
    domain: codec.domain,
    clearable: false,
    get,
    set(slot, value, name) {
      codec.write(value, name);
      if (value === get(slot)) return;
      const shape = slot.ensure();
      editPlayback(shape, (timing) => {
        const node = findNode(timing, shape) ?? addNode(timing, shape);
        stored.set(Slot.of(node), value === fallback ? undefined : value, name);
      });
    },
  };
}

/** A boolean that is stored as `on`, and read by a test. */
function flag(on: string, isOn: (text: string) => boolean): Codec<boolean> {
  return {
    domain: boolean.domain,
    read: (text) => text !== undefined && isOn(text),
    write: (value, name) => boolean.write(value, name) && on,
  };
}

export const NODE_SETTINGS = {
  volume: inNode("p:cMediaNode/vol", percent(0, 100), 50),
  muted: inNode("p:cMediaNode/mute", boolean, false),
  loop: inNode(
    "p:cMediaNode/p:cTn/repeatCount",
    flag("indefinite", (text) => text === "indefinite"),
    false,
  ),
  hideWhileNotPlaying: inNode(
    "p:cMediaNode/showWhenStopped",
    flag("0", (text) => boolean.read(text) === false),
    false,
  ),
  playAcrossSlides: inNode(
    "p:cMediaNode/numSld",
    flag("999", (text) => Number(text) > 1),
    false,
  ),
  fullScreen: inNode("fullScrn", boolean, false),
};

/** Gives each media frame in the copy of a shape or group a node of its own, which plays as its original does. */
export function copyPlayback(source: XmlElement, copy: XmlElement): void {
  const [originals, copies] = [source, copy].map((shape) => withDescendants(shape).filter(mediaKindOf));
  // A frame whose file is missing has become a picture in the copy.
  const playing = originals!.length === copies!.length ? originals! : originals!.filter(readTarget);
  if (!canPlay(partOf(copy))) return;
  copies!.forEach((shape, index) => {
    const original = Slot.of(playing[index] ?? shape);
    addPlayback(shape, autoplay.get(original));
    for (const [name, setting] of Object.entries<Storage<unknown>>(NODE_SETTINGS)) {
      setting.set(Slot.of(shape), setting.get(original), name);
    }
  });
}

import { placeEffect } from "../../drawing/timing/groups.js";
import { allocateNodeIds } from "../../drawing/timing/ids.js";
import { invalidArgument } from "../../errors.js";
import { type Markup, xml } from "../../opc/markup.js";
import { livePartOf, type Part } from "../../opc/part.js";
import { ensureChild } from "../../schema/children.js";
import { shapeIdOf } from "../../shapes/shape-elements.js";
import { Shape } from "../../shapes/shape.js";
import { Paragraph } from "../../text/paragraph.js";
import { paragraphText } from "../../text/plain-text.js";
import type { XmlElement } from "../../xml/element.js";
import type { BuildType, EffectTriggerType } from "./enums.js";
import type { EffectOptions, Preset } from "./presets.js";
import { TIMES } from "./timing.js";

/** What to animate: a shape, with the effects to make for it, each on the whole or on the paragraph at an index. */
export interface Plan {
  readonly shape: XmlElement;
  readonly steps: readonly (readonly [trigger: EffectTriggerType, paragraph?: number])[];
  /** A paragraph that is animated by itself has no entry in the build list. */
  readonly build?: BuildType;
}

export function shapeOn(part: Part, shape: unknown, name: string): XmlElement {
  if (shape instanceof Shape && shape.slot.part === part) return shape.element;
  throw invalidArgument(name, shape, "a shape of this slide");
}

export function planFor(part: Part, target: unknown, trigger: EffectTriggerType, build: BuildType): Plan {
  if (target instanceof Paragraph) {
    const paragraph = target.slot.find();
    const body = paragraph?.parent;
    if (!paragraph || body?.name !== "p:txBody" || livePartOf(body) !== part) {
      throw invalidArgument("target", target, "a paragraph of a shape of this slide");
    }
    if (build !== "whole") throw invalidArgument("buildType", build, "left out for one paragraph");
    return { shape: body.parent!, steps: [[trigger, body.childrenNamed("a:p").indexOf(paragraph)]] };
  }
  const shape = shapeOn(part, target, "target");
  if (build === "whole") return { shape, build, steps: [[trigger]] };
  const depth = levelOf(build);
  const steps: [EffectTriggerType, number][] = [];
  shape
    .child("p:txBody")
    ?.childrenNamed("a:p")
    .forEach((paragraph, index) => {
      const leads = steps.length === 0 || Number(paragraph.child("a:pPr")?.attr("lvl") ?? 0) < depth;
      if (paragraphText(paragraph) !== "") steps.push([leads ? trigger : "withEffect", index]);
    });
  if (steps.length === 0) throw invalidArgument("buildType", build, "AsOneObject for a shape without text");
  return { shape, build, steps };
}

const levelOf = (build: BuildType): number => Number(build.at(-1)) || 0;

/** Appends the effects of a plan to a sequence, and returns the first. */
export function addEffects(sequence: XmlElement, plan: Plan, preset: Preset, options: EffectOptions): XmlElement {
  const timing = sequence.closest("p:timing")!;
  const group = plan.build && addBuild(timing, plan.shape, plan.build);
  const effects = plan.steps.map(([trigger, index]) => {
    const range = index !== undefined && xml`<p:txEl><p:pRg st="${index}" end="${index}"/></p:txEl>`;
    const effect = xml`
      <p:par>
        <p:cTn id="" presetID="${preset.id}" presetClass="${preset.presetClass}"
          presetSubtype="${preset.code}"${preset.timing}${group} nodeType="${trigger}">
          <p:stCondLst><p:cond delay="0"/></p:stCondLst>
          <p:childTnLst>${preset.behaviors(xml`<p:spTgt spid="${shapeIdOf(plan.shape)}">${range}</p:spTgt>`)}</p:childTnLst>
        </p:cTn>
      </p:par>`.stamp();
    for (const name of ["duration", "triggerDelayTime", "repeatCount"] as const) {
      if (options[name] !== undefined) TIMES[name].write(effect.child("p:cTn")!, options[name], name);
    }
    return placeEffect(sequence, allocateNodeIds(timing, effect));
  });
  return effects[0]!;
}

/** Lists how a shape, chart or diagram is built, and gives the attribute that ties effects to that entry. */
function addBuild(timing: XmlElement, shape: XmlElement, build: BuildType): Markup | undefined {
  const isGraphic = /\/(chart|diagram)$/.test(shape.find("a:graphic", "a:graphicData")?.attr("uri") ?? "");
  if (!isGraphic && shape.name !== "p:sp") return undefined;
  const id = String(shapeIdOf(shape));
  const list = ensureChild(timing, "p:bldLst");
  const own = list.children.filter((each) => each.attr("spid") === id);
  const group = xml` grpId="${Math.max(-1, ...own.map((each) => Number(each.attr("grpId")) || 0)) + 1}"`;
  const level = levelOf(build);
  const byText = xml` build="${level ? "p" : build}"${level > 1 && xml` bldLvl="${level}"`}`;
  const how = build === "whole" ? hasBackground(shape) && xml` animBg="1"` : byText;
  const entry = isGraphic
    ? xml`<p:bldGraphic spid="${id}"${group}><p:bldAsOne/></p:bldGraphic>`
    : xml`<p:bldP spid="${id}"${group}${how}/>`;
  list.append(entry.stamp());
  return group;
}

/** Whether there may be more to a shape than its text. A placeholder can inherit a fill or an outline. */
function hasBackground(shape: XmlElement): boolean {
  if (shape.child("p:style") ?? shape.find("p:nvSpPr", "p:nvPr", "p:ph")) return true;
  return !!shape.child("p:spPr")?.descendants("a:solidFill", "a:gradFill", "a:pattFill", "a:blipFill", "a:grpFill")
    .length;
}

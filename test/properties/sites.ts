// Finds every settable property below the samples by reflection.
import type { Presentation, Slide } from "slidewright";
import { Collection } from "../../src/schema/collection.js";
import { Inspectable } from "../../src/schema/inspectable.js";
import { declaredProperties, type Storage } from "../../src/schema/property.js";
import { type Sample, SAMPLES, sampleDeck, slideOf } from "./samples.js";

/** One settable property of one object. */
export interface Site {
  readonly sample: Sample;
  /** The steps from the sample to the object. */
  readonly steps: readonly string[];
  readonly name: string;
  /** Such as `autoShape.lineFormat.width`. */
  readonly path: string;
  /** The class that defines the setter, and its name: `LineFormat.width`. */
  readonly member: string;
  /** Only a declared property has one. */
  readonly storage: Storage<unknown> | undefined;
}

/** Getters that lead back up, or across to what another sample covers. */
const UPWARD = /^(presentation|slide|parent\w+|layoutSlide|masterSlide|table|parts|images)$/;
const EFFECT = /Effect$/;

/** The compiler puts `_` before the name of a class that refers to itself. */
export const classNameOf = (object: object) => object.constructor.name.replace(/^_/, "");

function accessorsOf(object: object) {
  const found = new Map<string, { owner: string; settable: boolean }>();
  for (
    let type = Object.getPrototypeOf(object);
    type && type !== Inspectable.prototype && type !== Object.prototype;
    type = Object.getPrototypeOf(type)
  ) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      if ("get" in descriptor && !found.has(name))
        found.set(name, { owner: classNameOf(type), settable: descriptor.set !== undefined });
    }
  }
  return found;
}

function stepInto(object: object | undefined, step: string, enable: boolean): object | undefined {
  if (!object) return undefined;
  if (enable && EFFECT.test(step)) Reflect.get(object, `enable${step[0]!.toUpperCase()}${step.slice(1)}`).call(object);
  return Reflect.get(object, step);
}

function rootOf(slide: Slide, sample: Sample): object {
  return sample.locate?.(slide) ?? slide.shapes.get(0);
}

/** The object that has a site's property, if it is there. `enable` switches on the effects on the way. */
export function ownerOf(pres: Presentation, site: Site, enable = false): object | undefined {
  return ownerOn(slideOf(pres, site.sample), site, enable);
}

/** The same, on any slide that the site's sample was built on. */
export function ownerOn(slide: Slide, { sample, steps }: Site, enable: boolean): object | undefined {
  return steps.reduce<object | undefined>((object, step) => stepInto(object, step, enable), rootOf(slide, sample));
}

export function findSites(): Site[] {
  const pres = sampleDeck();
  const sites: Site[] = [];
  const seen = new Set<object>();
  const visit = (sample: Sample, object: unknown, steps: string[]) => {
    if (!(object instanceof Inspectable) || seen.has(object)) return;
    seen.add(object);
    const declared = declaredProperties(object);
    const members = accessorsOf(object);
    if (object instanceof Collection) members.set("0", { owner: "Collection", settable: false });
    for (const [name, { owner, settable }] of members) {
      const path = [sample.name, ...steps, name].join(".");
      if (sample.skip?.test([...steps, name].join("."))) continue;
      if (settable) sites.push({ sample, steps, name, path, member: `${owner}.${name}`, storage: declared.get(name) });
      if (EFFECT.test(name) || (!settable && !UPWARD.test(name)))
        visit(sample, stepInto(object, name, true), [...steps, name]);
    }
  };
  for (const sample of SAMPLES) visit(sample, rootOf(slideOf(pres, sample), sample), []);
  return sites;
}

import { findChild, insertChild, removeChildren } from "../../schema/children.js";
import { typeOf } from "../../schema/content-model.js";
import { Slot } from "../../schema/slot.js";
import { editWithTwins } from "../../schema/twins.js";
import { type Settings, type View, viewOf } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";

const LIST = "a:effectLst";
const GRAPH = "a:effectDag";

type EffectClass<T> = new (slot: Slot) => T;

/** The list or graph that holds a container's effects. */
export function effectsIn(container: XmlElement | undefined): XmlElement | undefined {
  return findChild(container, LIST) ?? findChild(container, GRAPH);
}

/** Declares the read-only property that holds an effect. Its setter is what lets `set` enable the effect. */
export function effect<T extends View>(
  elementName: string,
  Effect: EffectClass<T>,
): <Name extends string>(prototype: Record<Name, T | undefined>, name: Name) => void {
  return (prototype, name) => {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: View): T | undefined {
        return findEffect(this.slot, elementName, Effect);
      },
      set(this: View, settings: Settings<T> | undefined): void {
        if (settings === undefined) disableEffect(this.slot, elementName);
        else atomically(() => enableEffect(this.slot, elementName, Effect).set(settings));
      },
    });
  };
}

function findEffect<T>(container: Slot, name: string, Effect: EffectClass<T>): T | undefined {
  const element = findChild(effectsIn(container.find()), name);
  if (!element) return undefined;
  const twins = (): Slot[] => container.twins.map((twin) => twin.child(LIST).child(name));
  return viewOf(element, () => new Effect(Slot.of(element).withTwins(twins())));
}

export function enableEffect<T>(container: Slot, name: string, Effect: EffectClass<T>): T {
  editWithTwins(container, (slot) => {
    if (findChild(effectsIn(slot.find()), name)) return;
    flattenGraph(slot);
    slot.child(LIST).child(name).ensure();
  });
  return findEffect(container, name, Effect)!;
}

/** Removes an effect. An emptied list stays, or the theme's effects would take its place. */
export function disableEffect(container: Slot, name: string): void {
  editWithTwins(container, (slot) => {
    removeChildren(effectsIn(slot.find()), name);
  });
}

export function setNoEffects(container: Slot, none: boolean): void {
  if (none) container.child(LIST).ensure().clear();
  else if (effectsIn(container.find())?.children.length === 0) removeChildren(container.find(), LIST, GRAPH);
}

/** Turns a graph of effects into a list, since a container holds only one of the two. */
function flattenGraph(container: Slot): void {
  const graph = findChild(container.find(), GRAPH);
  if (!graph) return;
  const effects = graph.descendants();
  const list = container.child(LIST).ensure();
  const listable = typeOf(list)!.children;
  for (const element of effects) {
    if (listable.has(element.name) && !list.child(element.name)) insertChild(list, element);
  }
  const { pkg, name } = container.part;
  pkg.warn("EFFECTS_SIMPLIFIED", "An effect graph became a list, which keeps one of each of the eight effects.", name);
}

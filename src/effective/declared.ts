// The format classes already declare where each value is stored, so the resolver reads through those declarations.
import { declaredProperties, type Storage } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import type { XmlElement } from "../xml/element.js";
import { remembered } from "./surface.js";

interface Format {
  readonly prototype: object;
}

/** Some properties of a format, with the same names and units, each of which has a value. */
export type EffectiveValues<T, Key extends keyof T> = { readonly [K in Key]: Exclude<T[K], undefined> };

/** A slot that needs no part, since built-in table styles and a caller's defaults have none. */
class ReadingSlot extends Slot {
  constructor(readonly anchor: XmlElement) {
    super();
  }

  find(): XmlElement {
    return this.anchor;
  }

  ensure(): XmlElement {
    return this.anchor;
  }
}

export function readingSlot(element: XmlElement): Slot {
  return new ReadingSlot(element);
}

const declarations = new Map<Format, [string, Storage<unknown>][]>();

/** A copy of `base` with what `source` says of its properties, read as `format` declares them. */
export function overlay<T extends object>(
  format: Format,
  base: T,
  source: XmlElement | Slot | undefined,
): { -readonly [K in keyof T]: T[K] } {
  const values = { ...base };
  if (!source) return values;
  const slot = source instanceof Slot ? source : readingSlot(source);
  for (const [name, storage] of storagesOf(format)) {
    const value = name in base ? storage.get(slot) : undefined;
    if (value !== undefined) (values as Record<string, unknown>)[name] = value;
  }
  return values;
}

/** Every property that `format` declares, as an element has it. */
export function declaredValues(format: Format, element: XmlElement): object {
  const slot = readingSlot(element);
  return Object.fromEntries(storagesOf(format).map(([name, storage]) => [name, storage.get(slot)]));
}

function storagesOf(format: Format): [string, Storage<unknown>][] {
  return remembered(declarations, format, () => [...declaredProperties(format.prototype)]);
}

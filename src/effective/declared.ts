// The format classes already declare where each value is stored, so the resolver reads through those declarations.
import { declaredProperties, type Storage } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import type { XmlElement } from "../xml/element.js";

interface Format {
  readonly prototype: object;
}

/** Some of a format's properties, each with a value. */
export type Defined<T, Key extends keyof T> = { readonly [K in Key]: Exclude<T[K], undefined> };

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
  let storages = declarations.get(format);
  if (!storages) declarations.set(format, (storages = [...declaredProperties(format.prototype)]));
  const slot = source instanceof Slot ? source : readingSlot(source);
  for (const [name, storage] of storages) {
    const value = name in base ? storage.get(slot) : undefined;
    if (value !== undefined) (values as Record<string, unknown>)[name] = value;
  }
  return values;
}

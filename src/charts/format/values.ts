// Charts keep each setting in the `val` of an element of its own.
import { invalidArgument } from "../../errors.js";
import { findChild, removeChildren } from "../../schema/children.js";
import { boolean, type Codec, integer, string } from "../../schema/codecs.js";
import type { Storage } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import type { XmlElement } from "../../xml/element.js";
import { ensureAllowed } from "./slots.js";

const LARGEST = 1e300;
const COARSE_STEP = 1e291;

/** A number in the units of the data. Its domain's step only spaces out samples: nothing is rounded. */
function real(min: number, allowed: string, accepts: (value: number) => boolean): Codec<number> {
  return {
    domain: { kind: "number", min, max: LARGEST, step: COARSE_STEP },
    read: (text) => (text && Number.isFinite(Number(text)) ? Number(text) : undefined),
    write(value, name) {
      if (typeof value === "number" && Math.abs(value) <= LARGEST && accepts(value)) return String(value);
      throw invalidArgument(name, value, allowed);
    },
  };
}

export const anyNumber = real(-LARGEST, "a finite number", () => true);
export const positiveNumber = real(COARSE_STEP, "a finite number above 0", (value) => value > 0);
export const amount = real(0, "a finite number of 0 or more", (value) => value >= 0);

export function readValue(parent: XmlElement | undefined, name: string): string | undefined {
  return findChild(parent, name)?.attr("val");
}

/** A switch, which is on where its element has no `val`. */
export function readFlag(parent: XmlElement | undefined, name: string): boolean | undefined {
  const element = findChild(parent, name);
  return element && (boolean.read(element.attr("val")) ?? true);
}

/** A setting that can be cleared. `implied` is what its element means without a `val`. */
export function setting<T>(child: string, codec: Codec<T>, implied?: T): Storage<T | undefined> {
  return {
    domain: codec.domain,
    clearable: true,
    get(slot) {
      const element = findChild(slot.find(), child);
      return element && (codec.read(element.attr("val")) ?? implied);
    },
    set(slot, value, name) {
      if (value === undefined) {
        removeChildren(slot.find(), child);
        return;
      }
      const text = codec.write(value, name);
      ensureAllowed(slot.ensure(), child, name).setAttr("val", text);
    },
  };
}

/** A setting that always has a value. It is always written, as programs disagree on what a missing element means. */
export function required<T>(child: string, codec: Codec<T>, absent: T, implied: T = absent): Storage<T> {
  const storage = setting(child, codec, implied);
  return computed(
    codec,
    (slot) => storage.get(slot) ?? absent,
    (slot, value, name) => {
      storage.set(slot, value, name);
    },
  );
}

export const flag = (child: string, absent = false): Storage<boolean> => required(child, boolean, absent, true);

/** A property that cannot be cleared, whose value is checked before `write` sees it. */
export function computed<T>(
  codec: Codec<T>,
  get: (slot: Slot) => T,
  write: (slot: Slot, value: T, name: string) => void,
): Storage<T> {
  return {
    domain: codec.domain,
    clearable: false,
    get,
    set(slot, value, name) {
      codec.write(value, name);
      write(slot, value as T, name);
    },
  };
}

/** Whether the slot's element exists. */
export const presence: Storage<boolean> = computed(
  boolean,
  (slot) => slot.find() !== undefined,
  (slot, isShown) => {
    if (isShown) slot.ensure();
    else slot.find()?.remove();
  },
);

/** The opposite of a switch. */
export function negated(storage: Storage<boolean>): Storage<boolean> {
  return computed(
    boolean,
    (slot) => !storage.get(slot),
    (slot, value, name) => {
      storage.set(slot, !value, name);
    },
  );
}

/** The same storage with a step after each assignment of a value. If that throws, the assignment is undone. */
export function followedBy<T>(storage: Storage<T>, step: (slot: Slot, name: string) => void): Storage<T> {
  return {
    ...storage,
    set(slot, value, name) {
      storage.set(slot, value, name);
      if (value !== undefined) step(slot, name);
    },
  };
}

/** Text that is the content of a child. */
export function childText(child: string): Storage<string | undefined> {
  return {
    domain: string.domain,
    clearable: true,
    get: (slot) => findChild(slot.find(), child)?.text,
    set(slot, value, name) {
      if (value === undefined) removeChildren(slot.find(), child);
      else ensureAllowed(slot.ensure(), child, name).text = string.write(value, name);
    },
  };
}

/** The number format, which is `undefined` while it follows the data's. */
export const numberFormat: Storage<string | undefined> = {
  domain: string.domain,
  clearable: true,
  get(slot) {
    const format = findChild(slot.find(), "c:numFmt");
    return boolean.read(format?.attr("sourceLinked")) ? undefined : format?.attr("formatCode");
  },
  set(slot, value, name) {
    if (value === undefined) {
      findChild(slot.find(), "c:numFmt")?.setAttr("sourceLinked", "1");
      return;
    }
    const code = string.write(value, name);
    if (code === "") throw invalidArgument(name, value, 'a format code such as "General" or "#,##0"');
    ensureAllowed(slot.ensure(), "c:numFmt", name).setAttr("formatCode", code).setAttr("sourceLinked", "0");
  },
};

/** How far a slice is pulled out. */
export const explosion: Storage<number | undefined> = setting("c:explosion", integer(0, 400));

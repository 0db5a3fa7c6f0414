// A property is declared once, by a decorator on a `declare` field:
//
//   /** The font size in points. */
//   @attribute("sz", fontSize) declare fontHeight: number | undefined;
//
// The declaration gives the getter, the setter and the argument check, and lists the property for the tests.
import { invalidArgument } from "../errors.js";
import { removedError } from "../opc/part.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { ensureChild, findChild, removeChildren } from "./children.js";
import { type Codec, type Domain, string } from "./codecs.js";
import type { Slot } from "./slot.js";

/** How a property is stored below the slot of its object. */
export interface Storage<T> {
  readonly domain: Domain;
  /** Whether `undefined` may be assigned, to clear the value. */
  readonly clearable: boolean;
  get(slot: Slot): T;
  /** Checks the value and stores it. If this throws, whatever it wrote is undone. */
  set(slot: Slot, value: unknown, name: string): void;
}

/** Makes the compiler check the field's type against the storage's. */
type Declaration<T> = <Name extends string>(prototype: Record<Name, T>, name: Name) => void;

/** The nested objects that a view has made, as a chain: there are few, and adding keys to an object is slow. */
export interface NestedViews {
  readonly name: string;
  readonly view: unknown;
  readonly next: NestedViews | undefined;
}

interface Located {
  readonly slot: Slot;
  nestedViews: NestedViews | undefined;
}

const declarations = new WeakMap<object, Map<string, Storage<unknown>>>();

/** The declared properties of an object, its base classes' included. */
export function declaredProperties(object: object): Map<string, Storage<unknown>> {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return new Map([...(prototype ? declaredProperties(prototype) : []), ...(declarations.get(object) ?? [])]);
}

/** Declares a property with any storage. The other declarations are made from this one. */
export function property<T>(storage: Storage<T>): Declaration<T> {
  return (prototype, name) => {
    declarations.set(
      prototype,
      (declarations.get(prototype) ?? new Map<string, Storage<unknown>>()).set(name, storage),
    );
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Located): T {
        return storage.get(this.slot);
      },
      set(this: Located, value: unknown): void {
        atomically(() => {
          setWithTwins(storage, this.slot, value, name);
        });
      },
    });
  };
}

/** Declares a read-only property that holds another object, made once. */
export function nested<T>(make: (slot: Slot) => T): Declaration<T> {
  return (prototype, name) => {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Located): unknown {
        const { slot } = this;
        if (slot.isRemoved) throw removedError();
        for (let made = this.nestedViews; made; made = made.next) if (made.name === name) return made.view;
        const view = make(slot);
        this.nestedViews = { name, view, next: this.nestedViews };
        return view;
      },
    });
  };
}

/**
 * Declares a property that is an attribute. `path` is the attribute's name after the names of any children that
 * lead to it, as in `a:headEnd/type`. `undefined` removes the attribute.
 */
export function attribute<T>(path: string, codec: Codec<T>): Declaration<T | undefined> {
  return property(attributeStorage(path, codec));
}

/** Declares an attribute that always has a value: it reads as `fallback` when absent, and cannot be cleared. */
export function definiteAttribute<T>(path: string, codec: Codec<T>, fallback: T): Declaration<T> {
  return property(definite(attributeStorage(path, codec), fallback));
}

/** Declares an attribute whose element exists only to carry it, as in `a:latin/typeface`. `undefined` removes both. */
export function childValue<T>(path: string, codec: Codec<T>): Declaration<T | undefined> {
  return property(attributeStorage(path, codec, true));
}

/** Declares a property whose value is which of several children is present. `children` maps values to their names. */
export function childChoice<T extends string>(
  codec: Codec<T>,
  children: Readonly<Record<T, string>>,
): Declaration<T | undefined> {
  return property(choiceStorage(codec, children));
}

export function attributeStorage<T>(path: string, codec: Codec<T>, ownsElement = false): Storage<T | undefined> {
  const steps = path.split("/");
  const attributeName = steps.pop()!;
  const find = (slot: Slot): XmlElement | undefined => steps.reduce(findChild, slot.find());
  return {
    domain: codec.domain,
    clearable: true,
    get: (slot) => codec.read(find(slot)?.attr(attributeName)),
    set(slot, value, name) {
      if (value === undefined) {
        if (ownsElement) find(slot)?.remove();
        else find(slot)?.setAttr(attributeName, undefined);
        return;
      }
      const text = codec.write(value, name);
      steps.reduce((parent, step) => ensureChild(parent, step), slot.ensure()).setAttr(attributeName, text);
    },
  };
}

export function choiceStorage<T extends string>(
  codec: Codec<T>,
  children: Readonly<Record<T, string>>,
): Storage<T | undefined> {
  const choices = Object.entries(children) as [T, string][];
  return {
    domain: codec.domain,
    clearable: true,
    get(slot) {
      const parent = slot.find();
      return parent && choices.find(([, child]) => findChild(parent, child))?.[0];
    },
    set(slot, value, name) {
      if (value === undefined) removeChildren(slot.find(), ...Object.values<string>(children));
      else ensureChild(slot.ensure(), children[codec.write(value, name) as T]);
    },
  };
}

/** A storage that reads as `fallback` where nothing is stored, and refuses `undefined`. */
export function definite<T>(storage: Storage<T | undefined>, fallback: T): Storage<T> {
  return {
    domain: storage.domain,
    clearable: false,
    get: (slot) => storage.get(slot) ?? fallback,
    set(slot, value, name) {
      if (value === undefined) throw invalidArgument(name, value, "given a value, as it cannot be cleared");
      if (value !== fallback || storage.get(slot) !== undefined) storage.set(slot, value, name);
    },
  };
}

/** The same storage, at another place that is found from the object's slot. */
export function within<T>(locate: (slot: Slot) => Slot, storage: Storage<T>): Storage<T> {
  return {
    ...storage,
    get: (slot) => storage.get(locate(slot)),
    set(slot, value, name) {
      setWithTwins(storage, locate(slot), value, name);
    },
  };
}

function setWithTwins(storage: Storage<unknown>, slot: Slot, value: unknown, name: string): void {
  storage.set(slot, value, name);
  for (const twin of slot.twins) storage.set(twin, value, name);
}

/** The storage of text that the schema requires, so that even "" is written. */
export function requiredAttribute(path: string): Storage<string> {
  const storage = attributeStorage(path, string);
  return {
    domain: string.domain,
    clearable: false,
    get: (slot) => storage.get(slot) ?? "",
    set(slot, value, name) {
      storage.set(slot, string.write(value, name), name);
    },
  };
}

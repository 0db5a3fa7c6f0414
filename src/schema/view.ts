import { invalidArgument } from "../errors.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { Inspectable } from "./inspectable.js";
import { declaredProperties, type NestedViews } from "./property.js";
import type { Slot } from "./slot.js";

type IsWritable<T, Key extends keyof T> =
  (<U>() => U extends Pick<T, Key> ? 1 : 2) extends <U>() => U extends { -readonly [K in Key]: T[K] } ? 1 : 2
    ? true
    : false;

/** Colours and links may also be given as strings. */
type Assignable<Key, Value> = Key extends `hyperlink${string}`
  ? Value | string
  : Value extends { toHex(): string }
    ? Value | string
    : Value;

type SettableKey<T, Key extends keyof T> = T[Key] extends (...parameters: never[]) => unknown
  ? never
  : IsWritable<T, Key> extends true
    ? Key
    : NonNullable<T[Key]> extends View
      ? Key
      : never;

/** What `set` takes: any of an object's settable properties, and settings for its nested formats. */
export type Settings<T> = {
  -readonly [Key in keyof T as SettableKey<T, Key>]?: IsWritable<T, Key> extends true
    ? Assignable<Key, T[Key]>
    : Settings<NonNullable<T[Key]>>;
};

/** The base of the objects that stand for something in a deck. It holds no data: the file's XML does. */
export abstract class View extends Inspectable {
  /** @internal */
  declare readonly slot: Slot;
  /** @internal */
  declare nestedViews: NestedViews | undefined;
  // Keeps other objects with a `set` method from passing for views.
  declare private readonly isView: true;

  /** @internal */
  constructor(slot: Slot) {
    super();
    // Assigned and not declared as fields: defining a field on so many subclasses is several times slower.
    this.slot = slot;
    this.nestedViews = undefined;
  }

  /**
   * Assigns several properties, with nested objects for nested formats, and returns this object. On an unknown name
   * or a bad value it throws and changes nothing.
   *
   * @example
   * ```ts
   * shape.set({ x: 40, fillFormat: { solidFillColor: { color: "teal" } } });
   * ```
   */
  set(settings: Settings<this>): this {
    atomically(() => {
      assign(this, checked(settings, "settings"));
    });
    return this;
  }

  /** @internal */
  protected summary(): object {
    const values = [...declaredProperties(this)].map(([name, storage]) => [name, storage.get(this.slot)] as const);
    return Object.fromEntries(values.filter(([, value]) => value !== undefined));
  }
}

/** The one view of an element, made on first use. */
export function viewOf<T>(element: XmlElement, make: (element: XmlElement) => T): T {
  return (element.view ??= make(element)) as T;
}

function checked(settings: unknown, path: string): object {
  if (typeof settings !== "object" || settings === null || Array.isArray(settings) || settings instanceof Inspectable) {
    throw invalidArgument(path, settings, "a plain object of properties");
  }
  return settings;
}

function assign(view: View, settings: object): void {
  const target = view as unknown as Record<string, unknown>;
  for (const [name, value] of Object.entries(settings)) {
    const accessor = accessorsOf(view).get(name);
    const current = accessor && !accessor.set ? target[name] : undefined;
    if (accessor?.set) target[name] = value;
    else if (current instanceof View) current.set(checked(value, name));
    else throw invalidArgument(`A property of ${view.constructor.name}`, name, `one of ${settableNames(view)}`);
  }
}

const accessors = new WeakMap<object, Map<string, PropertyDescriptor>>();

function accessorsOf(object: object): Map<string, PropertyDescriptor> {
  const prototype = Object.getPrototypeOf(object) as object;
  if (prototype === Inspectable.prototype) return new Map();
  let found = accessors.get(prototype);
  if (!found) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([, descriptor]) => "get" in descriptor,
    );
    accessors.set(prototype, (found = new Map([...accessorsOf(prototype), ...own])));
  }
  return found;
}

function settableNames(view: View): string {
  const names = [...accessorsOf(view)].filter(
    ([name, accessor]) => accessor.set !== undefined || name.endsWith("Format"),
  );
  return names.map(([name]) => name).join(", ");
}

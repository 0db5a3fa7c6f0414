// Reads a whole object model by reflection, so that a new member is covered as soon as it exists.
/// <reference types="vite/client" />
import { Color } from "slidewright";
import { Slot } from "../../src/schema/slot.js";

/** Far deeper than the model. Only getters that make new objects without end can reach it. */
const MAX_DEPTH = 40;

/** The classes beneath the object model, whose getters may well write. */
const INTERNAL_CLASSES = new Set<unknown>(
  Object.values(import.meta.glob<object>("../../src/{xml,zip,opc,schema}/**/*.ts", { eager: true })).flatMap(
    Object.values,
  ),
);

const isCollection = (value: object): value is Iterable<unknown> =>
  Array.isArray(value) || (Symbol.iterator in value && "toArray" in value);

function isModel(value: unknown): value is object {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return false;
  // A colour or an empty list leads nowhere, and there are very many.
  if (value instanceof Color || (Array.isArray(value) && value.length === 0)) return false;
  return isCollection(value) || !(INTERNAL_CLASSES.has(value.constructor) || value instanceof Slot);
}

const gettersByPrototype = new Map<object, string[]>();

function gettersOf(prototype: object | null): string[] {
  if (prototype === null || prototype === Object.prototype) return [];
  let names = gettersByPrototype.get(prototype);
  if (!names) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { get }]) => get);
    names = [...new Set([...own.map(([name]) => name), ...gettersOf(Object.getPrototypeOf(prototype))])];
    gettersByPrototype.set(prototype, names);
  }
  return names;
}

/**
 * Reads every getter, field, collection item and `getEffective()` that can be reached from an object, and returns the
 * objects that it met. A getter that throws is reported with the path that leads to it.
 */
export function readEverything(root: object): Set<object> {
  const seen = new Set([root]);
  let level = [{ object: root, path: root.constructor.name }];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_DEPTH) throw new Error(`There is no end to ${level[0]!.path}`);
    const next: typeof level = [];
    for (const { object, path } of level) {
      const visit = (step: string, read: () => unknown) => {
        let value;
        try {
          value = read();
        } catch (cause) {
          throw new Error(`Reading ${path}${step} threw ${String(cause)}`, { cause });
        }
        if (!isModel(value) || seen.has(value)) return;
        seen.add(value);
        next.push({ object: value, path: path + step });
      };
      if (isCollection(object)) [...object].forEach((item, index) => visit(`[${index}]`, () => item));
      if (Array.isArray(object)) continue;
      for (const name of [...gettersOf(Object.getPrototypeOf(object)), ...Object.keys(object)]) {
        visit(`.${name}`, () => Reflect.get(object, name));
      }
      const getEffective: unknown = Reflect.get(object, "getEffective");
      // Its result is plain data, with nothing more to run.
      if (typeof getEffective === "function") visit(".getEffective()", () => void getEffective.call(object));
    }
    level = next;
  }
  return seen;
}

import { invalidArgument } from "../../errors.js";
import { onePer } from "../../opc/one-per.js";
import type { Package } from "../../opc/package.js";
import { boolean, string } from "../../schema/codecs.js";
import { IdCounter } from "../../schema/id-counter.js";
import { ChildList, named } from "../../xml/child-list.js";
import type { ChildWatcher, XmlElement } from "../../xml/element.js";
import { dropForbidden } from "../../xml/escape.js";
import { CUSTOM } from "./property-parts.js";
import { readTime, writeTime } from "./times.js";

/** What a custom property can hold. */
export type CustomPropertyValue = string | number | boolean | Date;

const USER_DEFINED = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";
const LONGEST_NAME = 255;
const isProperty = named("op:property");
const keyOf = (name = ""): string => dropForbidden(name).toLowerCase();

/** The properties by name, which ignores case. It follows the XML. */
class NameIndex implements ChildWatcher {
  readonly byName = new Map<string, XmlElement[]>();

  constructor(root: XmlElement) {
    for (const child of root.children) this.childAdded(child);
    (root.watchers ??= []).push(this);
  }

  childAdded(child: XmlElement): void {
    const key = keyOf(child.attr("name"));
    if (isProperty(child)) this.byName.set(key, [...(this.byName.get(key) ?? []), child]);
  }

  childRemoved(child: XmlElement): void {
    const key = keyOf(child.attr("name"));
    this.byName.set(key, this.byName.get(key)?.filter((other) => other !== child) ?? []);
  }
}

const indexOf = onePer((root: XmlElement) => new NameIndex(root));
const idsOf = onePer(
  (root: XmlElement) =>
    new IdCounter(
      2,
      2 ** 31 - 1,
      root.children.map((child) => child.attr("pid")),
    ),
);

export function customProperties(pkg: Package): readonly XmlElement[] {
  const root = CUSTOM.find(pkg);
  return root ? ChildList.of(root, isProperty).elements : [];
}

/** The properties of a name. A sound deck has at most one. */
export function customPropertiesNamed(pkg: Package, name: string): readonly XmlElement[] {
  const key = keyOf(string.write(name, "name"));
  const root = CUSTOM.find(pkg);
  return (root && indexOf(root).byName.get(key)) ?? [];
}

export function readCustomValue(property: XmlElement | undefined): CustomPropertyValue | undefined {
  const variant = property?.children[0];
  if (!variant) return undefined;
  const { name, text } = variant;
  if (name === "vt:variant") return readCustomValue(variant);
  if (/^vt:(empty|null|vector|array)$/.test(name)) return undefined;
  if (name === "vt:bool") return boolean.read(text.toLowerCase()) ?? text;
  if (name === "vt:filetime" || name === "vt:date") return readTime(text) ?? text;
  if (!/^vt:(u?i(\d|nt)|r\d|decimal|cy)$/.test(name)) return text;
  const number = Number(text.trim().replace("INF", "Infinity") || NaN);
  // Digits that a number cannot hold exactly are better kept as text.
  return Number.isNaN(number) || (name.endsWith("i8") && !Number.isSafeInteger(number)) ? text : number;
}

function variantOf(value: unknown): [type: string, text: string] {
  if (typeof value === "string") return ["vt:lpwstr", value];
  if (typeof value === "boolean") return ["vt:bool", String(value)];
  if (value instanceof Date) return ["vt:filetime", writeTime(value, "value")];
  if (typeof value === "number" && Number.isFinite(value))
    return [(value | 0) === value ? "vt:i4" : "vt:r8", String(value)];
  throw invalidArgument("value", value, "a string, a finite number, a boolean or a Date");
}

export function writeCustomValue(pkg: Package, name: string, value: unknown): void {
  const [existing] = customPropertiesNamed(pkg, name);
  if (!existing && (keyOf(name) === "" || name.length > LONGEST_NAME)) {
    throw invalidArgument("name", name, `from 1 to ${LONGEST_NAME} characters long`);
  }
  const [type, text] = variantOf(value);
  const root = CUSTOM.ensure(pkg);
  const property =
    existing ??
    root.append(
      root
        .create("op:property")
        .setAttr("fmtid", USER_DEFINED)
        .setAttr("pid", idsOf(root).next())
        .setAttr("name", name),
    );
  // A linked property would take its value from the slides again.
  property.setAttr("linkTarget", undefined);
  if (!property.child(type)) property.clear();
  (property.child(type) ?? property.append(property.create(type))).text = text;
}

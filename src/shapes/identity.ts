// The properties that live on a shape's `cNvPr`.
import { type Hyperlink, readHyperlink, writeHyperlink } from "../drawing/hyperlink/hyperlink.js";
import { xml } from "../opc/markup.js";
import { boolean, string } from "../schema/codecs.js";
import { ensureExtension, findExtension, removeExtension } from "../schema/extensions.js";
import { attributeStorage, type Storage, within } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { identityPath, twinsOf } from "./shape-elements.js";

const DECORATIVE_URI = "{C183D7F6-B498-43B3-948B-1728B52AA6E4}";

/** The slot of a shape's `cNvPr`, with those of its twins. */
function identitySlot(shape: XmlElement): Slot {
  const locate = (each: XmlElement): Slot => identityPath(each).reduce((slot, name) => slot.child(name), Slot.of(each));
  return locate(shape).withTwins(twinsOf(shape).map(locate));
}

export function inIdentity<T>(storage: Storage<T>): Storage<T> {
  return within((slot) => identitySlot(slot.anchor), storage);
}

/** Text that reads as "" where it is absent, and is removed when it is emptied. */
export function optionalText(attribute: string): Storage<string> {
  const storage = attributeStorage(attribute, string);
  return {
    domain: string.domain,
    clearable: true,
    get: (slot) => storage.get(slot) ?? "",
    set(slot, value, name) {
      storage.set(slot, value === "" ? undefined : value, name);
    },
  };
}

export const decorative: Storage<boolean> = {
  domain: boolean.domain,
  clearable: false,
  get: (slot) =>
    boolean.read(findExtension(slot.find(), DECORATIVE_URI)?.child("adec:decorative")?.attr("val")) ?? false,
  set(slot, value, name) {
    boolean.write(value, name);
    removeExtension(slot.find(), DECORATIVE_URI);
    if (value) ensureExtension(slot.ensure(), DECORATIVE_URI, "a").append(xml`<adec:decorative val="1"/>`.stamp());
  },
};

export function readShapeLink(shape: XmlElement, elementName: string): Hyperlink | undefined {
  return readHyperlink(identitySlot(shape), elementName);
}

export function writeShapeLink(
  shape: XmlElement,
  elementName: string,
  link: Hyperlink | string | undefined,
  name: string,
): void {
  const slot = identitySlot(shape);
  atomically(() => {
    for (const each of [slot, ...slot.twins]) writeHyperlink(each, elementName, link, name);
  });
}

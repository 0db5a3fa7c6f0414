// Opens and rewrites decks with fflate, so that no test depends on the library's own container.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { parseXml, type XmlNode } from "./xml-tree.js";

/** The entries of an archive by name, without a leading slash: `ppt/slides/slide1.xml`. */
export type Parts = Map<string, Uint8Array>;
/** An archive, or its parts where it is already unzipped. */
export type Archive = Uint8Array | Parts;
/** A part's new content, a function from its text to its new text, or `null` to remove it. */
export type Patch = string | Uint8Array | ((text: string) => string) | null;

export function unzip(archive: Archive): Parts {
  if (archive instanceof Map) return archive;
  return new Map(Object.entries(unzipSync(archive, { filter: (entry) => !entry.name.endsWith("/") })));
}

export function zip(parts: Parts): Uint8Array<ArrayBuffer> {
  return new Uint8Array(zipSync(Object.fromEntries(parts), { level: 1, mtime: new Date(2000, 0, 1) }));
}

const entryName = (name: string) => name.replace(/^\//, "");

/** A part's bytes. Throws where there is no such part. */
export function partBytes(archive: Archive, name: string): Uint8Array {
  const wanted = entryName(name);
  const bytes =
    archive instanceof Map
      ? archive.get(wanted)
      : unzipSync(archive, { filter: (entry) => entry.name === wanted })[wanted];
  if (!bytes) throw new Error(`No part ${wanted} among: ${[...unzip(archive).keys()].join(", ")}`);
  return bytes;
}

export function partText(archive: Archive, name: string): string {
  return strFromU8(partBytes(archive, name));
}

/** A part's root element. */
export function partXml(archive: Archive, name: string): XmlNode {
  return parseXml(partText(archive, name));
}

/** The sorted names of the parts that were added, removed or changed. */
export function changedParts(before: Archive, after: Archive): string[] {
  const [old, now] = [unzip(before), unzip(after)];
  const differs = (name: string) => {
    const [a, b] = [old.get(name), now.get(name)];
    return !a || !b || Buffer.compare(a, b) !== 0;
  };
  return [...new Set([...old.keys(), ...now.keys()])].filter(differs).sort();
}

/** A copy of a deck with parts edited, added or removed. A patch that changes nothing throws: it is a broken fixture. */
export function patchDeck(archive: Archive, patches: Record<string, Patch>): Uint8Array<ArrayBuffer> {
  const parts = new Map(unzip(archive));
  for (const [key, patch] of Object.entries(patches)) {
    const name = entryName(key);
    if (patch === null) {
      if (!parts.delete(name)) throw new Error(`No part ${name} to remove`);
    } else if (typeof patch === "function") {
      const text = partText(parts, name);
      const patched = patch(text);
      if (patched === text) throw new Error(`The patch of ${name} changed nothing`);
      parts.set(name, strToU8(patched));
    } else {
      parts.set(name, typeof patch === "string" ? strToU8(patch) : patch);
    }
  }
  return zip(parts);
}

export interface Relationship {
  id: string;
  type: string;
  /** The target's entry name, or the target as written where it is external. */
  target: string;
  external: boolean;
}

/** The relationships of a part, or of the package for `""`. */
export function relationshipsOf(archive: Archive, name: string): Relationship[] {
  const parts = unzip(archive);
  const source = entryName(name);
  const rels = source.replace(/[^/]*$/, (file) => `_rels/${file}.rels`);
  if (!parts.has(rels)) return [];
  return partXml(parts, rels).children.map(({ attributes: { Id = "", Type = "", Target = "", TargetMode } }) => {
    const external = TargetMode === "External";
    const target = external ? Target : decodeURI(new URL(Target, `file:///${source}`).pathname.slice(1));
    return { id: Id, type: Type, target, external };
  });
}

/** The entry name of the presentation part. */
export function mainPartName(archive: Archive): string {
  const main = relationshipsOf(archive, "").find(({ type }) => type.endsWith("/officeDocument"));
  if (!main) throw new Error("The package has no main part");
  return main.target;
}

/** The entry names of the slides, in the deck's order. */
export function slidePartNames(archive: Archive): string[] {
  const parts = unzip(archive);
  const main = mainPartName(parts);
  const targets = new Map(relationshipsOf(parts, main).map(({ id, target }) => [id, target]));
  return (partXml(parts, main).child("p:sldIdLst")?.children ?? []).map(({ attributes }) => {
    const target = targets.get(attributes["r:id"] ?? "");
    if (!target) throw new Error(`Slide ${attributes.id} has no relationship`);
    return target;
  });
}

/** The root element of the slide at an index of the deck's order. */
export function slideXml(archive: Archive, index = 0): XmlNode {
  const parts = unzip(archive);
  const name = slidePartNames(parts)[index];
  if (!name) throw new Error(`The deck has no slide at index ${index}`);
  return partXml(parts, name);
}

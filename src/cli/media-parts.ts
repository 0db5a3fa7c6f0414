import type { PackagePart, Presentation } from "../index.js";

/** The pictures, sounds and videos of a deck, without its thumbnail, by name. */
export function mediaParts(deck: Presentation): PackagePart[] {
  const isMedia = ({ name, contentType }: PackagePart): boolean =>
    !/^\/docProps\/|\.rels$/i.test(name) && (/^(image|audio|video)\//i.test(contentType) || /\/media\/./i.test(name));
  const sortKey = ({ name }: PackagePart): string => name.replace(/\d+/g, (digits) => digits.padStart(10, "0"));
  return deck.parts.filter(isMedia).sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
}

/** A number of bytes for people, such as "1.2 MB". */
export function byteSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

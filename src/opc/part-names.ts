// A part name starts with "/" and is spelled as in the archive. Names are compared by their key.

export const CONTENT_TYPES_NAME = "/[Content_Types].xml";

/** The part name of an archive entry, whichever separators the tool that zipped it used. */
export function partNameOf(entryName: string): string {
  const isUsual = !entryName.includes("\\") && entryName[0] !== "/" && entryName[0] !== ".";
  return "/" + (isUsual ? entryName : entryName.replaceAll("\\", "/").replace(/^(\.?\/)+/, ""));
}

/** The keys of an archive's entries, all in one go, provided that no name needs decoding or mending. */
export function plainKeysOf(entryNames: readonly string[]): string[] | undefined {
  const joined = `/${entryNames.join("\n/")}`;
  const keys = /[%\\\x80-\uFFFF]|^\/[./]/m.test(joined) ? undefined : joined.toLowerCase().split("\n");
  return keys?.length === entryNames.length ? keys : undefined;
}

/** Part names are equal whatever their case, percent-encoding and Unicode form. */
export function keyOf(name: string): string {
  if (!/[%\x80-\uFFFF]/.test(name)) return name.toLowerCase();
  return name
    .replace(/(%[\da-f]{2})+/gi, decodeLeniently)
    .normalize()
    .toLowerCase();
}

function decodeLeniently(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}

/** The folder of a part, with its closing slash. */
export function folderOf(name: string): string {
  return name.slice(0, name.lastIndexOf("/") + 1);
}

/** The extension in lower case, without its dot, or "" where there is none. */
export function extensionOf(name: string): string {
  const dot = name.lastIndexOf(".");
  return dot > name.lastIndexOf("/") ? name.slice(dot + 1).toLowerCase() : "";
}

/** The name of the part that holds the relationships of a part, or of the package for "/". */
export function relationshipsNameOf(name: string): string {
  const folder = folderOf(name);
  return `${folder}_rels/${name.slice(folder.length)}.rels`;
}

export function isRelationshipsName(name: string): boolean {
  return /\/_rels\/[^/]*\.rels$/i.test(name);
}

/** The part name that a relationship's target stands for. */
export function resolveTarget(sourceName: string, target: string): string {
  const path = target.includes("\\") ? target.replaceAll("\\", "/") : target;
  const joined = path[0] === "/" ? path : folderOf(sourceName) + path;
  if (!joined.includes("/.") && !joined.includes("//")) return joined;
  const segments: string[] = [];
  for (const segment of joined.split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== "." && segment !== "") segments.push(segment);
  }
  return "/" + segments.join("/");
}

/** The target by which one part refers to another. */
export function relativeTarget(sourceName: string, targetName: string): string {
  let folder = folderOf(sourceName);
  let up = "";
  while (!targetName.startsWith(folder)) {
    folder = folderOf(folder.slice(0, -1));
    up += "../";
  }
  return up + toUriPath(targetName.slice(folder.length));
}

/** Percent-encodes what an archive's names may hold and a URI may not. */
export function toUriPath(name: string): string {
  return /[^\w./-]/.test(name) ? name.replace(/[^\w\-./%~!$&'()*+,;=@]+/gu, encodeURIComponent) : name;
}

/** Splits `/ppt/slides/slide12.xml` into `/ppt/slides/slide`, 12 and `.xml`. */
export function splitNumbered(name: string): { stem: string; number: number; suffix: string } {
  const extension = extensionOf(name);
  const end = extension ? name.length - extension.length - 1 : name.length;
  let start = end;
  while (end - start < 9 && /\d/.test(name[start - 1] ?? "")) start--;
  return { stem: name.slice(0, start), number: Number(name.slice(start, end)), suffix: name.slice(end) };
}

/** Whether a name is that of a file which macOS or Windows leaves in folders and archives. */
export function isLitter(name: string): boolean {
  return /^\/__MACOSX\/|\/(\.DS_Store|\._[^/]*|Thumbs\.db|desktop\.ini)$/i.test(name);
}

/** False only where none of these keys is that of litter. */
export function mayHoldLitter(keys: readonly string[]): boolean {
  return /\/(__macosx|\.ds_store|\._|thumbs\.db|desktop\.ini)/.test(keys.join(""));
}

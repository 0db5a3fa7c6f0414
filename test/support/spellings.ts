// The ways in which other producers and zipping tools write the same deck.
import { zipSync } from "fflate";
import { type Parts, unzip, zip } from "./archive.js";

type Spelling = (parts: Parts) => Parts | Uint8Array;

const XML = /\.(xml|rels)$/;
const CONTENT = /^ppt\/(presentation|(slides|slideLayouts|slideMasters|notesSlides|theme)\/\w+)\.xml$/;
const encode = (text: string) => new TextEncoder().encode(text);

const rewrite =
  (names: RegExp, change: (text: string) => string | Uint8Array) =>
  (parts: Parts): Parts =>
    new Map(
      Array.from(parts, ([name, bytes]) => {
        const changed = names.test(name) ? change(new TextDecoder().decode(bytes)) : bytes;
        return [name, typeof changed === "string" ? encode(changed) : changed];
      }),
    );
const replace = (names: RegExp, pattern: RegExp, replacement: string) =>
  rewrite(names, (text) => text.replace(pattern, replacement));
const rename =
  (change: (name: string) => string) =>
  (parts: Parts): Parts =>
    new Map(Array.from(parts, ([name, bytes]) => [change(name), bytes]));
const without =
  (names: RegExp) =>
  (parts: Parts): Parts =>
    new Map([...parts].filter(([name]) => !names.test(name)));
const both =
  (first: (parts: Parts) => Parts, second: Spelling): Spelling =>
  (parts) =>
    second(first(parts));
const utf16 = (text: string) => Buffer.from(`\uFEFF${text.replace(/UTF-8/i, "UTF-16")}`, "utf16le");
const slideNames = (inXml: string, inZip: string) =>
  both(
    replace(/\.rels$|Content_Types/, /(?<=[/"])slide(\d+)\.xml/g, `${inXml}$1.xml`),
    rename((name) => name.replace(/\/slide(\d+)\.xml/, `/${inZip}$1.xml`)),
  );

export const SPELLINGS: Record<string, Spelling> = {
  "other prefixes": replace(CONTENT, /(<\/?|xmlns:| )([apr])([:=])/g, "$1ns$2$3"),
  "swapped prefixes": rewrite(CONTENT, (text) =>
    text.replace(/(<\/?|xmlns:)([ap])([:=])/g, (_, a, prefix, b) => a + (prefix === "a" ? "p" : "a") + b),
  ),
  "a default namespace": both(replace(CONTENT, /(<\/?)p:/g, "$1"), replace(CONTENT, /xmlns:p=/g, "xmlns=")),
  "prefixed relationships and types": both(
    replace(/\.rels$|Content_Types/, /(<\/?)(?=[A-Z])/g, "$1n:"),
    replace(/\.rels$|Content_Types/, /xmlns=/, "xmlns:n="),
  ),
  "UTF-16": rewrite(XML, utf16),
  "big-endian UTF-16": rewrite(CONTENT, (text) => utf16(text).swap16()),
  "Latin-1": rewrite(/slides\/\w+\.xml$/, (text) => Buffer.from(text.replace("UTF-8", "ISO-8859-1"), "latin1")),
  "byte-order marks": rewrite(XML, (text) => `\uFEFF${text}`),
  "no declarations": replace(XML, /^<\?xml[^>]*>\s*/, ""),
  indentation: replace(XML, /(?<!<a:t)></g, ">\r\n  <"),
  "comments and instructions": replace(XML, /(?<!<a:t)><(?!\/)/g, "><!-- <a:t>x</a:t> --><?note y?><"),
  "single quotes and spaces": replace(CONTENT, /="([^"']*)"/g, " = '$1' "),
  "end tags for empty elements": replace(XML, /<([\w:]+)([^<>]*)\/>/g, "<$1$2></$1 >"),
  CDATA: replace(CONTENT, /<a:t>([^<&]*)</g, "<a:t><![CDATA[$1]]><"),
  "character references": rewrite(CONTENT, (text) =>
    text.replace(/(?<=<a:t>[^<]*)[a-z{]/g, (letter) => `&#${letter.charCodeAt(0)};`),
  ),
  "words for booleans": replace(CONTENT, / (b|flipH|hMerge|firstRow)="1"/g, ' $1="true"'),
  "percent signs": replace(CONTENT, /(<a:(?:spcPct|alpha|lumMod) val="\d+)000"/g, '$1%"'),
  "absolute targets": replace(/^ppt\/slides\/_rels/, /Target="\.\.\//g, 'Target="/ppt/'),
  "targets in another case, with dots": replace(
    /presentation\.xml\.rels/,
    /Target="slides\/slide/g,
    'Target="./x/../Slides/SLIDE',
  ),
  "an explicit target mode": replace(/^ppt\/_rels/, /"\/>/g, '" TargetMode="Internal"/>'),
  "no properties": both(without(/^docProps/), replace(/^_rels|Content_Types/, /<\w+ [^>]*"\/?docProps\/[^>]*>/g, "")),
  "encoded part names": slideNames("my%20slide", "my%20slide"),
  "names that only the XML encodes": slideNames("d%C3%A9%20", "de\u0301 "),
  backslashes: rename((name) => name.replaceAll("/", "\\")),
  "leading dots": rename((name) => `./${name}`),
  "Finder's litter": (parts) =>
    new Map([
      ["ppt/", encode("")],
      ...parts,
      ["__MACOSX/ppt/._presentation.xml", encode("\0")],
      [".DS_Store", encode("\0")],
    ]),
  "reversed entries": (parts) => new Map([...parts].reverse()),
  "stored entries": (parts) => zipSync(Object.fromEntries(parts), { level: 0 }),
  "a part in pieces": (parts) => {
    const bytes = parts.get("ppt/presentation.xml")!;
    const pieces: Parts = new Map([
      ["ppt/presentation.xml/[1].last.piece", bytes.subarray(99)],
      ["ppt/presentation.xml/[0].piece", bytes.subarray(0, 99)],
    ]);
    return new Map([...without(/^ppt\/presentation\.xml$/)(parts), ...pieces]);
  },
  "no root relationships": without(/^_rels/),
  "no content types": without(/Content_Types/),
};

export function respell(deck: Uint8Array, spelling: Spelling): Uint8Array {
  const spelled = spelling(unzip(deck));
  return spelled instanceof Uint8Array ? spelled : zip(spelled);
}

// A deck's text stays text in Markdown. Only what could be read as markup is escaped, so the rest can be searched.
import { safeLine } from "../safe-text.js";
import type { ParagraphOutline } from "./outline.js";

const BREAK = /\r\n|[\n\v\r\u2028\u2029]/;
const INLINE_MARKUP = /[\\`*[\]<|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const SAFE_ADDRESS = /^(https?:\/\/|mailto:)/i;

/** Text for the inside of one line. */
export function inline(text: string): string {
  return safeLine(text).replace(INLINE_MARKUP, "\\$&");
}

export function heading(level: number, text: string): string {
  const escaped = inline(text).trim();
  return `${"#".repeat(level)} ${escaped.replace(/ (#+)$/, " \\$1")}`;
}

export function cellText(text: string): string {
  const lines = text.trim().split(BREAK);
  return lines.map((line) => inline(line).trim()).join("<br>");
}

/** The lines of a text that are not blank, none of which can start a block. All but the last end in a hard break. */
export function textLines(text: string, links: ParagraphOutline["links"] = []): string[] {
  const escaped = (from: number, to?: number): string => text.slice(from, to).split(BREAK).map(inline).join("\n");
  let markdown = "";
  let done = 0;
  for (const { start, end, url } of links.filter(({ url }) => SAFE_ADDRESS.test(url))) {
    const label = inline(text.slice(start, end));
    // After "!", a link would be a picture that is fetched.
    markdown += `${escaped(done, start).replace(/!$/, "\\!")}[${label}](${address(url)})`;
    done = end;
  }
  return (markdown + escaped(done))
    .split("\n")
    .map((line) => withoutBlockMarker(line.trim()))
    .filter(Boolean)
    .map((line, index, lines) => (index < lines.length - 1 ? `${line}  ` : line));
}

function withoutBlockMarker(line: string): string {
  return line
    .replace(/^(?:>|#(?=#*(?:\s|$))|[-+](?=\s|$)|[-=:](?=[-=:\s]*$))/, "\\$&")
    .replace(/^(\d+)([.)](?:\s|$))/, "$1\\$2");
}

function address(url: string): string {
  return safeLine(url).replace(
    /[ ()<>\\`"|]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

// A row of the preset table: sections apart by `|`, entries by `,` and tokens by a space. The sections are the
// adjustments, guides, sites and text rectangle, and then one for each path. Guides are named by their position.
import type { GeometryDefinition, PathDefinition, Tokens } from "./definition.js";

/** A, B … Z, AA, AB …: no built-in guide has a capital. */
export function guideName(position: number): string {
  const letter = String.fromCharCode(65 + (position % 26));
  return position < 26 ? letter : guideName(Math.floor(position / 26) - 1) + letter;
}

export function decodePreset(row: string): GeometryDefinition {
  const [adjustments = [], guides = [], sites = [], rectangle = [], ...paths] = row.split("|").map(entriesOf);
  return {
    adjustments,
    guides: guides.map((formula, position) => [guideName(position), ...formula]),
    sites,
    textRectangle: rectangle[0]!,
    paths: paths.map(decodePath),
  };
}

function entriesOf(section: string): Tokens[] {
  return section === "" ? [] : section.split(",").map((entry) => entry.split(" "));
}

function decodePath([header, ...steps]: Tokens[]): PathDefinition {
  const [width, height, fill, stroke] = header!;
  return { width: Number(width), height: Number(height), fill: fill!, stroke: stroke === "1", steps };
}

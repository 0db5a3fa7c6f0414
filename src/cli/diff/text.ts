import type { Hyperlink, Paragraph, Portion, TextFrame } from "../../index.js";
import { Matching } from "./matching.js";
import { type Difference, differences } from "./values.js";

/** How text and its formatting differ. How the text is split into portions makes no difference. */
export function textDifferences(before: TextFrame, after: TextFrame): Difference[] {
  const found = differences(before.text, after.text, "text");
  if (before.text === "" || after.text === "") return found;
  const paragraphs = new Matching(before.paragraphs.toArray(), after.paragraphs.toArray())
    .by(({ text }) => text)
    .by(() => "");
  const formatting = [
    ...differences(before.textFrameFormat.getEffective(), after.textFrameFormat.getEffective(), "textFrame"),
    ...[...paragraphs.origins].flatMap(([is, was]) => paragraphDifferences(was, is)),
  ];
  return [...found, ...new Map(formatting.map((difference) => [JSON.stringify(difference), difference])).values()];
}

function paragraphDifferences(before: Paragraph, after: Paragraph): Difference[] {
  if (before.text === "" || after.text === "") return [];
  return [
    ...differences(paragraphLook(before), paragraphLook(after), "paragraph"),
    ...portionPairs(before, after).flatMap(([was, is]) => differences(portionLook(was), portionLook(is), "font")),
  ];
}

/** The portions that hold the same characters, within the start and the end that two paragraphs share. */
function portionPairs(before: Paragraph, after: Paragraph): [Portion, Portion][] {
  const [was, is] = [charactersOf(before), charactersOf(after)];
  const pairs: [Portion, Portion][] = [];
  const pairUp = (at: number): boolean => {
    const [a, b] = [was.at(at), is.at(at)];
    if (!a || !b || (at !== 0 && a.character !== b.character)) return false;
    const last = pairs.at(-1);
    if (last?.[0] !== a.portion || last[1] !== b.portion) pairs.push([a.portion, b.portion]);
    return a.character === b.character;
  };
  let shared = 0;
  while (pairUp(shared)) shared++;
  let fromEnd = 1;
  while (shared + fromEnd <= Math.min(was.length, is.length) && pairUp(-fromEnd)) fromEnd++;
  return pairs;
}

function charactersOf({ portions }: Paragraph): { character: string; portion: Portion }[] {
  return portions.toArray().flatMap((portion) => Array.from(portion.text, (character) => ({ character, portion })));
}

function paragraphLook({ paragraphFormat }: Paragraph): object {
  const { bullet, ...format } = paragraphFormat.getEffective();
  // What follows from the font is reported as the font.
  const ownBullet = bullet.type === "none" ? { type: "none" } : { ...bullet, fontHeight: 0, color: 0, font: 0 };
  return { ...format, defaultPortionFormat: 0, bullet: { ...ownBullet, color: paragraphFormat.bullet.color.color } };
}

function portionLook({ portionFormat }: Portion): object {
  const { underlineFillFormat, languageId, alternativeLanguageId, proofDisabled, ...look } =
    portionFormat.getEffective();
  return { ...look, link: linkOf(portionFormat.hyperlinkClick) };
}

/** Where a link leads. A slide is known by its title, which stays the same when it moves. */
export function linkOf(link: Hyperlink | undefined): string | undefined {
  return link?.slide ? `slide "${link.slide.title ?? ""}"` : (link?.url ?? link?.action);
}

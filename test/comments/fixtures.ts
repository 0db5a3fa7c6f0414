import { Presentation, type Slide } from "slidewright";
import { deckWithShapes, rawShape } from "../support/decks.js";
import { type Archive, partXml, patchDeck, relationshipsOf, slidePartNames, unzip } from "../support/index.js";

const MS = "http://schemas.microsoft.com/office/";
const STANDARD = "http://schemas.openxmlformats.org/";
const NAMESPACES =
  `xmlns:a="${STANDARD}drawingml/2006/main" xmlns:p="${STANDARD}presentationml/2006/main" ` +
  `xmlns:p15="${MS}powerpoint/2012/main" xmlns:p188="${MS}powerpoint/2018/8/main" ` +
  `xmlns:pc="${MS}powerpoint/2013/main/command" xmlns:ac="${MS}drawing/2013/main/command"`;

export const TIME = new Date("2024-03-05T10:20:30.400Z");
export const guid = (n: number) => `{00000000-0000-4000-8000-00000000000${n}}`;

function withPart(deck: Uint8Array, rels: string, name: string, type: string, contentType: string, text: string) {
  const id = name.replace(/\W/g, "");
  return patchDeck(deck, {
    [name]: text,
    [rels]: (old) => old.replace("</Rel", `<Relationship Id="${id}" Type="${type}" Target="/${name}"/></Rel`),
    "[Content_Types].xml": (old) =>
      old.replace(
        "</Types>",
        `<Override PartName="/${name}" ContentType="application/vnd.${contentType}+xml"/></Types>`,
      ),
  });
}
const MAIN = "ppt/_rels/presentation.xml.rels";
const SLIDE = "ppt/slides/_rels/slide1.xml.rels";

/** A classic comment of author 0, written at noon in a zone two hours east of UTC. */
export const rawClassic = (idx: number, parent?: number, authorId = 0) =>
  `<p:cm authorId="${authorId}" dt="2020-06-01T12:00:00.000" idx="${idx}"><p:pos x="80" y="164"/><p:text>c${idx}</p:text>` +
  `<p:extLst><p:ext uri="{C676402C-5697-4E1C-873F-D02D1690AC5C}"><p15:threadingInfo timeZoneBias="-120">` +
  (parent ? `<p15:parentCm authorId="0" idx="${parent}"/>` : "") +
  `</p15:threadingInfo></p:ext></p:extLst></p:cm>`;

/** Adds Ada, whose `lastIdx` is 5, and classic comments on the first slide. */
export async function classicDeck(comments = rawClassic(1) + rawClassic(2, 1), base?: Uint8Array) {
  const type = `${STANDARD}officeDocument/2006/relationships/`;
  const content = "openxmlformats-officedocument.presentationml.";
  const authors = `<p:cmAuthorLst ${NAMESPACES}><p:cmAuthor id="0" name="Ada" initials="A" lastIdx="5" clrIdx="0"/></p:cmAuthorLst>`;
  let deck = base ?? (await new Presentation().toBytes());
  deck = withPart(deck, MAIN, "ppt/commentAuthors.xml", `${type}commentAuthors`, `${content}commentAuthors`, authors);
  const list = `<p:cmLst ${NAMESPACES}>${comments}</p:cmLst>`;
  return withPart(deck, SLIDE, "ppt/comments/comment1.xml", `${type}comments`, `${content}comments`, list);
}

/** Ada's thread on a shape at (1, 2), assigned to Bo, who has replied. */
export async function modernDeck() {
  const type = `${MS}2018/10/relationships/`;
  const author = (n: number, name: string) =>
    `<p188:author id="${guid(n)}" name="${name}" initials="${name[0]}" userId="S::${n}" providerId="AD"/>`;
  const body = (text: string) => `<p188:txBody><a:bodyPr/><a:p><a:r><a:t>${text}</a:t></a:r></a:p></p188:txBody>`;
  const list =
    `<p188:cmLst ${NAMESPACES}><p188:cm id="${guid(3)}" authorId="${guid(1)}" status="resolved" ` +
    `created="2022-01-02T03:04:05.678" assignedTo="${guid(2)}"><ac:deMkLst><pc:docMk/><pc:sldMk cId="0" sldId="256"/>` +
    `<ac:spMk id="9"/></ac:deMkLst><p188:pos x="127000" y="254000"/><p188:replyLst>` +
    `<p188:reply id="${guid(4)}" authorId="${guid(2)}" created="2022-01-02T06:00:00+01:00">${body("Answer")}</p188:reply>` +
    `</p188:replyLst>${body("Question")}</p188:cm></p188:cmLst>`;
  const extension =
    `<p:extLst><p:ext uri="{6950BFC3-D8DA-4A85-94F7-54DA5524770B}"><p188:commentRel ` +
    `xmlns:p188="${MS}powerpoint/2018/8/main" r:id="pptcommentsmodernxml"/></p:ext></p:extLst></p:sld>`;
  let deck = await deckWithShapes(rawShape(9, "Box"), {
    "ppt/slides/slide1.xml": (text) => text.replace("</p:sld>", extension),
  });
  const authors = `<p188:authorLst ${NAMESPACES}>${author(1, "Ada")}${author(2, "Bo")}</p188:authorLst>`;
  deck = withPart(deck, MAIN, "ppt/authors.xml", `${type}authors`, "ms-powerpoint.authors", authors);
  return withPart(deck, SLIDE, "ppt/comments/modern.xml", `${type}comments`, "ms-powerpoint.comments", list);
}

/** The saved list of a slide's comments. */
export function savedList(deck: Archive, index = 0) {
  const related = relationshipsOf(deck, slidePartNames(deck)[index]!);
  return partXml(deck, related.find(({ type }) => type.endsWith("/comments"))!.target);
}

export const partsHolding = (deck: Archive, text: string) =>
  [...unzip(deck)]
    .filter(([name, bytes]) => name.includes(text) || Buffer.from(bytes).includes(text))
    .map(([name]) => name);

/** Author, text and parent's text of each comment. */
export const outline = (slide: Slide) =>
  slide.getSlideComments().map(({ author, text, parentComment }) => [author.name, text, parentComment?.text]);

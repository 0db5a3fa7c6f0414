// One deck for each fault that check() knows, broken on purpose.
import { type FindingCode, Presentation } from "slidewright";
import { rawShape } from "../support/decks.js";
import { partText, type Patch, patchDeck, unzip, zip } from "../support/index.js";

export const SLIDE = "ppt/slides/slide1.xml";
const MAIN = "ppt/presentation.xml";
const TYPES = "[Content_Types].xml";
const relsOf = (name: string) => name.replace(/[^/]*$/, "_rels/$&.rels");

async function soundDeck() {
  const pres = new Presentation();
  const author = pres.commentAuthors.addAuthor("Reviewer", "R");
  pres.slides.addEmptySlide();
  for (const slide of pres.slides) {
    slide.notesSlideManager.addNotesSlide();
    author.comments.addComment("Fine", slide, { x: 1, y: 1 }, new Date(0));
  }
  pres.documentProperties.setCustomPropertyValue("One", 1);
  pres.documentProperties.setCustomPropertyValue("Two", 2);
  return unzip(await pres.toBytes());
}
export const sound = await soundDeck();
const named = (pattern: RegExp, index = 0) => [...sound.keys()].filter((name) => pattern.test(name))[index]!;
const [NOTES, NOTES_MASTER] = [named(/notesSlides\/\w+\.xml$/), named(/notesMasters\/\w+\.xml$/)];
const COMMENTS = named(/comments\/\w+\.xml$/, 1);

const swap = (name: string, from: string | RegExp, to: string) => ({
  [name]: (text: string) => text.replace(from, to),
});
export const onSlide = (markup: string) => swap(SLIDE, "</p:spTree>", `${markup}$&`);
export const inShape = (from: string | RegExp, to: string) => onSlide(rawShape(7, "Box").replace(from, to));
export const inText = (markup: string) => onSlide(rawShape(7, "Box", `<p:txBody><a:bodyPr/>${markup}</p:txBody>`));
const link = (source: string, id: string, type: string, target: string) =>
  swap(
    relsOf(source),
    "</Relationships>",
    `<Relationship Id="${id}" Type="http://schemas.${type}" Target="${target}"/>$&`,
  );
const STANDARD = "openxmlformats.org/officeDocument/2006/relationships";
const table = (cells: string) =>
  onSlide(
    `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="7" name="Box"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr><p:xfrm/>` +
      `<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/table"><a:tbl><a:tblGrid><a:gridCol w="9"/></a:tblGrid>` +
      `<a:tr h="9">${cells}</a:tr></a:tbl></a:graphicData></a:graphic></p:graphicFrame>`,
  );
const connector = `<p:cxnSp><p:nvCxnSpPr><p:cNvPr id="7" name="Box"/><p:cNvCxnSpPr><a:stCxn id="99" idx="0"/></p:cNvCxnSpPr><p:nvPr/></p:nvCxnSpPr><p:spPr/></p:cxnSp>`;
const sections =
  `<p:extLst><p:ext uri="{521415D9-36F7-43E2-AB2F-B90AF26B5E84}"><s:sectionLst xmlns:s="http://schemas.microsoft.com/office/powerpoint/2010/main">` +
  `<s:section name="A"><s:sldIdLst><s:sldId id="256"/></s:sldIdLst></s:section></s:sectionLst></p:ext></p:extLst>`;

export interface Fault {
  name: string;
  /** Every finding that the deck must give, as `severity code`. */
  expected: string[];
  bytes: Uint8Array;
}
function fault(
  name: string,
  patches: Record<string, Patch> | Uint8Array,
  ...expected: `${"error" | "warning"} ${FindingCode}`[]
): Fault {
  return { name, expected, bytes: patches instanceof Uint8Array ? patches : patchDeck(sound, patches) };
}

export const FAULTS = [
  fault("an unclosed element", onSlide("<p:sp>"), "error MALFORMED_XML"),
  fault("broken relationships", { [relsOf(SLIDE)]: "<Relationships" }, "error MALFORMED_XML"),
  fault("a broken master", { "ppt/slideMasters/slideMaster1.xml": "<" }, "error MALFORMED_XML"),
  fault("an attribute twice", inShape('x="12700"', 'x="1" x="1"'), "error MALFORMED_XML"),
  fault("a declaration twice", inShape("<a:off", '$& xmlns:q="urn:q" xmlns:q="urn:q"'), "error MALFORMED_XML"),
  fault("an unbound prefix", inShape("<a:off", '$& q:z="1"'), "error MALFORMED_XML"),
  fault("a control character", inText("<a:p><a:r><a:t>\v</a:t></a:r></a:p>"), "error MALFORMED_XML"),
  fault("a reference to one", inShape("Box", "&#1;"), "error MALFORMED_XML"),
  fault("an entry twice", zip(new Map([...sound, [SLIDE.toUpperCase(), sound.get(SLIDE)!]])), "error DUPLICATE_ENTRY"),
  fault("an override twice", swap(TYPES, /<Override [^>]*>/, "$&$&"), "error DUPLICATE_CONTENT_TYPE"),
  fault(
    "an override of nothing",
    swap(TYPES, "</Types>", '<Override PartName="/no.xml" ContentType="text/xml"/>$&'),
    "error CONTENT_TYPE_WITHOUT_PART",
  ),
  fault(
    "an image without a type",
    { "ppt/a.tga": "a", ...link(SLIDE, "x", `${STANDARD}/image`, "../a.tga") },
    "error MISSING_CONTENT_TYPE",
  ),
  fault(
    "a slide typed as plain XML",
    swap(TYPES, /<Override [^>]*slides\/slide1[^>]*>/, ""),
    "error WRONG_CONTENT_TYPE",
  ),
  fault("a template named .pptx", swap(TYPES, "presentation.main", "template.main"), "error EXTENSION_MISMATCH"),
  fault(
    "macros in a .pptx",
    { "ppt/v.xml": "<v/>", ...link(MAIN, "x", "microsoft.com/office/2006/relationships/vbaProject", "v.xml") },
    "error UNEXPECTED_MACROS",
  ),
  fault("a broken stray part", { "ppt/stray.xml": "<" }, "warning UNUSED_PART", "warning MALFORMED_XML"),
  fault("a stray part", { "ppt/stray.xml": "<stray/>" }, "warning UNUSED_PART"),
  fault(
    "a relationship id twice",
    link(SLIDE, "rId1", `${STANDARD}/tags`, "../presProps.xml"),
    "error DUPLICATE_RELATIONSHIP_ID",
  ),
  fault("a lost image", link(SLIDE, "x", `${STANDARD}/image`, "lost.png"), "error MISSING_PART"),
  fault(
    "a lost relationship",
    inShape('"Box"/>', '"Box"><a:hlinkClick r:id="x"/></p:cNvPr>'),
    "error MISSING_RELATIONSHIP",
  ),
  fault(
    "a master in the slide list",
    swap(MAIN, "</p:sldIdLst>", `<p:sldId id="900" ${/r:id="\w+"/.exec(partText(sound, MAIN))![0]}/>$&`),
    "error WRONG_RELATIONSHIP",
  ),
  fault("a slide id twice", swap(MAIN, 'id="257"', 'id="256"'), "error DUPLICATE_SLIDE_ID"),
  fault("a low slide id", swap(MAIN, 'id="257"', 'id="255"'), "error SLIDE_ID_OUT_OF_RANGE"),
  fault("a slide twice", swap(MAIN, /<p:sldId id="257"([^>]*>)/, '$&<p:sldId id="258"$1'), "error SLIDE_LISTED_TWICE"),
  fault("an unlisted slide", swap(MAIN, /<p:sldId id="257"[^>]*>/, ""), "warning UNLISTED_SLIDE"),
  fault("a master with a layout's id", swap(MAIN, "2147483648", "2147483649"), "error DUPLICATE_LAYOUT_ID"),
  fault(
    "an unlisted notes master",
    swap(MAIN, /<p:notesMasterIdLst>.*<\/p:notesMasterIdLst>/, ""),
    "warning UNLISTED_NOTES_MASTER",
  ),
  fault(
    "a shared theme",
    swap(relsOf(NOTES_MASTER), /theme\d/, "theme1"),
    "warning UNUSED_PART",
    "warning SHARED_THEME",
  ),
  fault(
    "a slide in no section",
    swap(MAIN, /(<p:extLst>.*)?<\/p:presentation>/, `${sections}</p:presentation>`),
    "error SECTION_MISMATCH",
  ),
  fault("no layout", swap(relsOf(SLIDE), /<Relationship [^>]*slideLayout[^>]*>/, ""), "error SLIDE_WITHOUT_LAYOUT"),
  fault("notes of another slide", swap(relsOf(NOTES), "slide1.xml", "slide2.xml"), "error NOTES_MISMATCH"),
  fault("shared comments", link(SLIDE, "x", `${STANDARD}/comments`, `/${COMMENTS}`), "error SHARED_PART"),
  fault("a shape id twice", onSlide(rawShape(7, "A") + rawShape(7, "B")), "warning DUPLICATE_SHAPE_ID"),
  fault(
    "an animation of nothing",
    swap(SLIDE, "</p:sld>", '<p:timing><p:bldLst><p:bldP spid="99" grpId="0"/></p:bldLst></p:timing>$&'),
    "error MISSING_ANIMATION_TARGET",
  ),
  fault("a connector to nothing", onSlide(connector), "warning MISSING_CONNECTOR_TARGET"),
  fault(
    "a header on a layout",
    swap("ppt/slideLayouts/slideLayout1.xml", 'type="ftr"', 'type="hdr"'),
    "error MISPLACED_PLACEHOLDER",
  ),
  fault("a cell too many", table("<a:tc/><a:tc/>"), "error TABLE_GRID_MISMATCH"),
  fault("a merge past the edge", table('<a:tc rowSpan="2"/>'), "error MERGE_OUTSIDE_TABLE"),
  fault("a comment index twice", swap(COMMENTS, 'idx="2"', 'idx="1"'), "warning DUPLICATE_COMMENT_INDEX"),
  fault("a comment past the last", swap(COMMENTS, 'idx="2"', 'idx="3"'), "warning COMMENT_AUTHOR_MISMATCH"),
  fault("a comment of nobody", swap(COMMENTS, /authorId="\d+"/, 'authorId="9"'), "error COMMENT_AUTHOR_MISMATCH"),
  fault("a property name twice", swap("docProps/custom.xml", '"Two"', '"ONE"'), "error INVALID_CUSTOM_PROPERTY"),
  fault("a low pid", swap("docProps/custom.xml", 'pid="2"', 'pid="1"'), "error INVALID_CUSTOM_PROPERTY"),
  fault("an unknown element", inShape("</p:spPr>", "<a:sparkle/>$&"), "error UNKNOWN_ELEMENT"),
  fault("a foreign element", inShape("</p:spPr>", '<q:z xmlns:q="urn:q"/>$&'), "error UNKNOWN_ELEMENT"),
  fault("a fill after the line", inShape("</p:spPr>", "<a:ln/><a:noFill/>$&"), "error ELEMENT_ORDER"),
  fault("two fills", inShape("</p:spPr>", "<a:noFill/><a:grpFill/>$&"), "error REPEATED_ELEMENT"),
  fault("text without a paragraph", inText(""), "error MISSING_ELEMENT"),
  fault("an unknown attribute", inShape("<a:off", '$& z="1"'), "warning UNKNOWN_ATTRIBUTE"),
  fault(
    "a gradient of one stop",
    inShape(
      "</p:spPr>",
      '<a:gradFill><a:gsLst><a:gs pos="0"><a:srgbClr val="FF0000"/></a:gs></a:gsLst></a:gradFill>$&',
    ),
    "error MISSING_ELEMENT",
  ),
  fault(
    "a chart without its axes",
    {
      "ppt/c.xml":
        '<chartSpace xmlns="http://schemas.openxmlformats.org/drawingml/2006/chart"><chart><plotArea><areaChart><axId val="1"/><axId val="2"/></areaChart></plotArea></chart></chartSpace>',
      ...swap(
        TYPES,
        "</Types>",
        '<Override PartName="/ppt/c.xml" ContentType="application/vnd.openxmlformats-officedocument.drawingml.chart+xml"/>$&',
      ),
      ...link(SLIDE, "x", `${STANDARD}/chart`, "../c.xml"),
    },
    "error AXIS_MISMATCH",
  ),
  fault("no x", inShape('x="12700"', ""), "error MISSING_ATTRIBUTE"),
  fault("a negative width", inShape("127000", "-1"), "error INVALID_VALUE"),
  fault("a fraction of an EMU", inShape("127000", "1.5"), "error INVALID_VALUE"),
  fault("an unknown token", inShape('"rect"', '"oval"'), "error INVALID_VALUE"),
  fault("a wrong boolean", inShape("<a:xfrm", '$& flipH="True"'), "error INVALID_VALUE"),
  fault(
    "a colour with #",
    inShape("</p:spPr>", '<a:solidFill><a:srgbClr val="#FF0000"/></a:solidFill>$&'),
    "error INVALID_VALUE",
  ),
];

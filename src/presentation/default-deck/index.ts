import { type Layout, LAYOUTS, MASTER } from "./designs.js";
import { partXml, XML_DECLARATION } from "./markup.js";
import { CORE_PROPERTIES, type DeckPart, officeKind, packageEntries } from "./package-parts.js";
import { Page } from "./page.js";
import { shapeTree } from "./shape-tree.js";
import { masterTextStyles, plainTextLevels } from "./text-styles.js";
import { themeXml } from "./theme.js";

/** The lowest id allowed. Layouts draw from the same pool, so theirs follow it. */
const MASTER_ID = 2147483648;
const MEDIUM_STYLE_2_ACCENT_1 = "{5C22544A-7EE6-4342-B048-85BDC9FD1C3A}";

const COLOR_MAP =
  '<p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" accent1="accent1" accent2="accent2" accent3="accent3" ' +
  'accent4="accent4" accent5="accent5" accent6="accent6" hlink="hlink" folHlink="folHlink"/>';

const CORE_XML =
  `${XML_DECLARATION}<cp:coreProperties ` +
  'xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" ' +
  'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" ' +
  'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><cp:revision>1</cp:revision></cp:coreProperties>';

const APP_XML =
  `${XML_DECLARATION}<Properties xmlns="http://schemas.openxmlformats.org/officeDocument/2006/extended-properties" ` +
  'xmlns:vt="http://schemas.openxmlformats.org/officeDocument/2006/docPropsVTypes">' +
  "<Application>Slidewright</Application><Slides>0</Slides><Notes>0</Notes><HiddenSlides>0</HiddenSlides></Properties>";

function layoutXml(page: Page, layout: Layout): string {
  const slide = `<p:cSld name="${layout.name}">${shapeTree(page, layout, "layout")}</p:cSld>`;
  return partXml(
    "p:sldLayout",
    `type="${layout.type}" preserve="1"`,
    `${slide}<p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>`,
  );
}

function masterXml(page: Page): string {
  const background = '<p:bg><p:bgRef idx="1001"><a:schemeClr val="bg1"/></p:bgRef></p:bg>';
  const layoutIds = LAYOUTS.map((_, i) => `<p:sldLayoutId id="${MASTER_ID + i + 1}" r:id="rId${i + 1}"/>`);
  const content =
    `<p:cSld>${background}${shapeTree(page, MASTER, "master")}</p:cSld>${COLOR_MAP}` +
    `<p:sldLayoutIdLst>${layoutIds.join("")}</p:sldLayoutIdLst>${masterTextStyles(page)}`;
  return partXml("p:sldMaster", "", content);
}

function presentationXml(size: { width: number; height: number }): string {
  const content =
    `<p:sldMasterIdLst><p:sldMasterId id="${MASTER_ID}" r:id="rId1"/></p:sldMasterIdLst>` +
    `<p:sldSz cx="${size.width}" cy="${size.height}"/><p:notesSz cx="6858000" cy="9144000"/>` +
    `<p:defaultTextStyle>${plainTextLevels()}</p:defaultTextStyle>`;
  return partXml("p:presentation", "", content);
}

function masterPart(page: Page, theme: DeckPart): DeckPart {
  const targets: DeckPart[] = [];
  const master = {
    name: "ppt/slideMasters/slideMaster1.xml",
    kind: officeKind("slideMaster"),
    xml: masterXml(page),
    targets,
  };
  const layouts = LAYOUTS.map((layout, i) => ({
    name: `ppt/slideLayouts/slideLayout${i + 1}.xml`,
    kind: officeKind("slideLayout"),
    xml: layoutXml(page, layout),
    targets: [master],
  }));
  targets.push(...layouts, theme);
  return master;
}

function settingsPart(kind: string, xml: string): DeckPart {
  return { name: `ppt/${kind}.xml`, kind: officeKind(kind), xml };
}

/** The XML text of a new deck that has no slide yet, by ZIP entry name. The slide size is in whole EMU. */
export function defaultDeckParts(size: { width: number; height: number }): Map<string, string> {
  const theme = { name: "ppt/theme/theme1.xml", kind: officeKind("theme", "theme"), xml: themeXml() };
  const presentation = {
    name: "ppt/presentation.xml",
    kind: officeKind("officeDocument", "presentationml.presentation.main"),
    xml: presentationXml(size),
    targets: [
      masterPart(new Page(size), theme),
      theme,
      settingsPart("presProps", partXml("p:presentationPr", "", "")),
      settingsPart("viewProps", partXml("p:viewPr", "", '<p:gridSpacing cx="76200" cy="76200"/>')),
      settingsPart("tableStyles", partXml("a:tblStyleLst", `def="${MEDIUM_STYLE_2_ACCENT_1}"`, "")),
    ],
  };
  return packageEntries([
    presentation,
    { name: "docProps/core.xml", kind: CORE_PROPERTIES, xml: CORE_XML },
    { name: "docProps/app.xml", kind: officeKind("extended-properties", "extended-properties"), xml: APP_XML },
  ]);
}

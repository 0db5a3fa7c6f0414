import { type Markup, xml } from "../../opc/markup.js";
import { ContentType } from "../../opc/media-types.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { addChild, removeChildren } from "../../schema/children.js";
import { deckOf } from "../../schema/deck.js";
import { derivedGuid } from "../../schema/derived-ids.js";
import { type Box, boxMarkup } from "../../shapes/frame.js";
import { contained } from "../../shapes/new-picture.js";
import { identityMarkup } from "../../shapes/new-shapes.js";
import { atomically } from "../../xml/transaction.js";
import { TREE_HEAD } from "../new-slide.js";
import { masterListOf } from "../part-list.js";

type Size = Pick<Box, "width" | "height">;

const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const LEVEL_INDENT = 228_600;

/** The deck's notes master, made if there is none. One that is there stays as it is, however it is listed. */
export function notesMasterOf(main: Part): Part {
  return main.rels.related(RelationshipType.notesMaster) ?? atomically(() => addNotesMaster(main));
}

function addNotesMaster(main: Part): Part {
  const { pkg, rels, root } = main;
  const { notesSize, slideSize } = deckOf(main).presentation;
  // A deck has one at most, so one that only its notes pages know of is taken.
  const master =
    pkg.parts().find((part) => part.contentType === ContentType.notesMaster) ??
    pkg.add(
      pkg.freeName("/ppt/notesMasters/notesMaster.xml"),
      ContentType.notesMaster,
      notesMasterMarkup(notesSize, slideSize).toDocument(),
    );
  if (!master.rels.related(RelationshipType.theme)) master.rels.add(RelationshipType.theme, copyOfFirstTheme(main));
  for (const dead of rels.ofType(RelationshipType.notesMaster)) rels.remove(dead);
  removeChildren(root, "p:notesMasterIdLst");
  const { id } = rels.add(RelationshipType.notesMaster, master);
  addChild(addChild(root, "p:notesMasterIdLst"), "p:notesMasterId").setAttr("r:id", id);
  return master;
}

/** Masters that share a theme part make PowerPoint offer a repair. */
function copyOfFirstTheme(main: Part): Part {
  const owner = masterListOf(main)
    .parts()
    .find((master) => master.rels.related(RelationshipType.theme));
  const theme = (owner ?? main).rels.require(RelationshipType.theme);
  const copy = main.pkg.add(main.pkg.freeName("/ppt/theme/theme.xml"), ContentType.theme, theme.snapshot());
  for (const { type, id, part, target, external } of theme.rels.all()) {
    if (part ?? external) copy.rels.add(type, part ?? target, id);
  }
  return copy;
}

function notesMasterMarkup(page: Size, slide: Size): Markup {
  const area = (x: number, y: number, width: number, height: number): Box => ({
    x: (x * page.width) / 100,
    y: (y * page.height) / 100,
    width: (width * page.width) / 100,
    height: (height * page.height) / 100,
  });
  const room = area(10, 9, 80, 37);
  const image = contained(room, slide.width / slide.height / (room.width / room.height) || 1);
  const number = xml`<a:fld id="${derivedGuid("notes slidenum")}" type="slidenum"><a:t>‹#›</a:t></a:fld>`;
  const outline = xml`<a:noFill/><a:ln w="9525"><a:solidFill><a:schemeClr val="tx1"/></a:solidFill></a:ln>`;
  const notes = xml`<p:txBody><a:bodyPr/><a:lstStyle/><a:p><a:r><a:t>Notes</a:t></a:r></a:p></p:txBody>`;
  return xml`
    <p:notesMaster>
      <p:cSld>
        <p:bg><p:bgPr><a:solidFill><a:schemeClr val="bg1"/></a:solidFill><a:effectLst/></p:bgPr></p:bg>
        <p:spTree>
          ${TREE_HEAD}
          ${placeholder(0, "hdr", "Header", area(10, 2, 48, 5), marginText("l"))}
          ${placeholder(1, "dt", "Date", area(60, 2, 30, 5), marginText("r"))}
          ${placeholder(2, "sldImg", "Slide Image", image, undefined, outline)}
          ${placeholder(3, "body", "Notes", area(10, 49, 80, 42), notes)}
          ${placeholder(4, "ftr", "Footer", area(10, 93, 58, 5), marginText("l"))}
          ${placeholder(5, "sldNum", "Slide Number", area(70, 93, 20, 5), marginText("r", number))}
        </p:spTree>
      </p:cSld>
      <p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" accent1="accent1" accent2="accent2" accent3="accent3"
        accent4="accent4" accent5="accent5" accent6="accent6" hlink="hlink" folHlink="folHlink"/>
      <p:notesStyle>${LEVELS.map(levelStyle)}</p:notesStyle>
    </p:notesMaster>`;
}

function placeholder(index: number, type: string, label: string, box: Box, text?: Markup, look?: Markup): Markup {
  return xml`
    <p:sp>
      <p:nvSpPr>
        ${identityMarkup(index + 2, `${label} Placeholder`)}
        <p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr>
        <p:nvPr><p:ph type="${type}" idx="${index}"/></p:nvPr>
      </p:nvSpPr>
      <p:spPr><a:xfrm>${boxMarkup(box)}</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>${look}</p:spPr>
      ${text}
    </p:sp>`;
}

function marginText(alignment: string, content?: Markup): Markup {
  return xml`
    <p:txBody>
      <a:bodyPr anchor="ctr"/>
      <a:lstStyle><a:lvl1pPr algn="${alignment}"><a:defRPr sz="1000"/></a:lvl1pPr></a:lstStyle>
      <a:p>${content}</a:p>
    </p:txBody>`;
}

function levelStyle(level: number): Markup {
  return xml`
    <a:lvl${level}pPr marL="${(level - 1) * LEVEL_INDENT}" algn="l">
      <a:defRPr sz="1200">
        <a:solidFill><a:schemeClr val="tx1"/></a:solidFill>
        <a:latin typeface="+mn-lt"/><a:ea typeface="+mn-ea"/><a:cs typeface="+mn-cs"/>
      </a:defRPr>
    </a:lvl${level}pPr>`;
}

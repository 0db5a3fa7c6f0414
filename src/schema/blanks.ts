import { type Markup, xml } from "../opc/markup.js";

const BLACK = xml`<a:prstClr val="black"/>`;
const SHADOW_COLOR = xml`<a:prstClr val="black"><a:alpha val="40000"/></a:prstClr>`;
const ACCENT = xml`<a:schemeClr val="accent1"/>`;
const NO_BODY_CONTENT = xml`<a:bodyPr/><a:lstStyle/><a:p/>`;

/** The stops that a new gradient starts with. */
export const DEFAULT_GRADIENT_STOPS: Markup = xml`
  <a:gsLst>
    <a:gs pos="0"><a:schemeClr val="accent1"><a:lumMod val="20000"/><a:lumOff val="80000"/></a:schemeClr></a:gs>
    <a:gs pos="100000">${ACCENT}</a:gs>
  </a:gsLst>`;

/**
 * What a new element starts as where the schema requires attributes or children of it, or where PowerPoint would
 * show nothing without them. Any other element starts empty.
 */
export const BLANKS: ReadonlyMap<string, Markup> = new Map(
  [
    xml`<p:txBody>${NO_BODY_CONTENT}</p:txBody>`,
    xml`<a:txBody>${NO_BODY_CONTENT}</a:txBody>`,
    xml`<c:rich>${NO_BODY_CONTENT}</c:rich>`,
    xml`<c:txPr>${NO_BODY_CONTENT}</c:txPr>`,
    xml`<a:r><a:t/></a:r>`,
    xml`<a:highlight><a:srgbClr val="FFFF00"/></a:highlight>`,
    xml`<a:buClr>${BLACK}</a:buClr>`,
    xml`<a:buChar char="•"/>`,
    xml`<a:buAutoNum type="arabicPeriod"/>`,
    xml`<a:buBlip><a:blip/></a:buBlip>`,
    xml`<a:uFill><a:solidFill><a:schemeClr val="tx1"/></a:solidFill></a:uFill>`,

    xml`<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`,
    xml`<a:solidFill>${ACCENT}</a:solidFill>`,
    xml`<a:gradFill rotWithShape="1">
      ${DEFAULT_GRADIENT_STOPS}
      <a:lin ang="5400000" scaled="0"/>
    </a:gradFill>`,
    xml`<a:pattFill prst="pct50"><a:fgClr>${ACCENT}</a:fgClr><a:bgClr><a:schemeClr val="bg1"/></a:bgClr></a:pattFill>`,
    xml`<a:fgClr>${ACCENT}</a:fgClr>`,
    xml`<a:bgClr><a:schemeClr val="bg1"/></a:bgClr>`,
    xml`<a:blipFill><a:blip/><a:stretch><a:fillRect/></a:stretch></a:blipFill>`,
    xml`<a:stretch><a:fillRect/></a:stretch>`,

    xml`<a:custDash><a:ds d="400000" sp="300000"/></a:custDash>`,

    xml`<a:blur rad="50800"/>`,
    xml`<a:fillOverlay blend="over"><a:solidFill><a:schemeClr val="accent2"><a:alpha val="40000"/></a:schemeClr></a:solidFill></a:fillOverlay>`,
    xml`<a:glow rad="63500"><a:schemeClr val="accent1"><a:alpha val="40000"/></a:schemeClr></a:glow>`,
    xml`<a:innerShdw blurRad="63500" dist="50800" dir="13500000">${SHADOW_COLOR}</a:innerShdw>`,
    xml`<a:outerShdw blurRad="50800" dist="38100" dir="2700000" algn="tl" rotWithShape="0">${SHADOW_COLOR}</a:outerShdw>`,
    xml`<a:prstShdw prst="shdw1" dist="38100" dir="2700000">${SHADOW_COLOR}</a:prstShdw>`,
    xml`<a:reflection blurRad="6350" stA="50000" endA="300" endPos="55000" dir="5400000" sy="-100000" algn="bl" rotWithShape="0"/>`,
    xml`<a:softEdge rad="63500"/>`,

    xml`<a:scene3d><a:camera prst="orthographicFront"/><a:lightRig rig="threePt" dir="t"/></a:scene3d>`,
    xml`<a:camera prst="orthographicFront"/>`,
    xml`<a:lightRig rig="threePt" dir="t"/>`,
    xml`<a:rot lat="0" lon="0" rev="0"/>`,
    xml`<a:extrusionClr>${BLACK}</a:extrusionClr>`,
    xml`<a:contourClr>${BLACK}</a:contourClr>`,

    xml`<p:bgPr><a:solidFill><a:schemeClr val="bg1"/></a:solidFill><a:effectLst/></p:bgPr>`,
    xml`<p:bgRef idx="1001"><a:schemeClr val="bg1"/></p:bgRef>`,
  ].map((markup) => [markup.text.slice(1, markup.text.search(/[\s/>]/)), markup]),
);

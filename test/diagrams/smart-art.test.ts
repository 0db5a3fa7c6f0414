import { Presentation, type SmartArt } from "slidewright";
import { expect, it } from "vitest";
import { outlineOf } from "../../src/cli/outline/outline.js";
import { deckWithShapes, failsWith } from "../support/decks.js";
import { changedParts, partXml } from "../support/index.js";

const OOXML = "http://schemas.openxmlformats.org";
const NAMESPACES = `xmlns:a="${OOXML}/drawingml/2006/main" xmlns:dgm="${OOXML}/drawingml/2006/diagram" xmlns:dsp="http://schemas.microsoft.com/office/drawing/2008/diagram"`;
const line = (text: string, format = "") => `<a:p><a:r>${format}<a:t>${text}</a:t></a:r></a:p>`;
const point = (id: string, text: string, type = "node") =>
  `<dgm:pt modelId="${id}" type="${type}"><dgm:prSet phldr="1"/><dgm:t><a:bodyPr/>${line(text)}</dgm:t></dgm:pt>`;
const link = (from: string, to: string, order: number, type = "parOf") =>
  `<dgm:cxn type="${type}" srcId="${from}" destId="${to}" srcOrd="${order}" destOrd="${order}"/>`;
const drawn = (id: string, ...texts: string[]) =>
  `<dsp:sp modelId="${id}"><dsp:txBody><a:bodyPr/>${texts.map((text) => line(text, '<a:rPr sz="900"/>')).join("")}</dsp:txBody></dsp:sp>`;

/** A head with three children, of which one shape shows those that have text. The connections hold a cycle. */
async function sample(data?: string) {
  const bytes = await deckWithShapes(
    `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="2" name="Diagram"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr><p:xfrm/><a:graphic><a:graphicData uri="${OOXML}/drawingml/2006/diagram"><dgm:relIds ${NAMESPACES} r:dm="rId7"/></a:graphicData></a:graphic></p:graphicFrame>`,
    {
      "ppt/data.xml":
        data ??
        `<dgm:dataModel ${NAMESPACES}><dgm:ptLst><dgm:pt modelId="0" type="doc"><dgm:prSet loTypeId="urn:x/layout/list1"/></dgm:pt>` +
          `${point("1", "Head")}${point("2", "{{b}}")}${point("3", "Aide", "asst")}${point("4", "")}</dgm:ptLst><dgm:cxnLst>` +
          `${link("0", "1", 0)}${link("1", "2", 2)}${link("1", "3", 0)}${link("1", "4", 1)}${link("2", "1", 0)}` +
          `${link("1", "8", 0, "presOf")}${link("2", "9", 2, "presOf")}${link("3", "9", 0, "presOf")}${link("4", "9", 1, "presOf")}` +
          '</dgm:cxnLst><dgm:extLst><a:ext><dsp:dataModelExt relId="rId8"/></a:ext></dgm:extLst></dgm:dataModel>',
      "ppt/drawing.xml": `<dsp:drawing ${NAMESPACES}><dsp:spTree>${drawn("8", "Head")}${drawn("9", "Aide", "{{b}}")}</dsp:spTree></dsp:drawing>`,
      "ppt/slides/_rels/slide1.xml.rels": (text) =>
        text.replace(
          "</Relationships>",
          `<Relationship Id="rId7" Type="${OOXML}/officeDocument/2006/relationships/diagramData" Target="../data.xml"/>` +
            '<Relationship Id="rId8" Type="http://schemas.microsoft.com/office/2007/relationships/diagramDrawing" Target="../drawing.xml"/>$&',
        ),
    },
  );
  const pres = await Presentation.open(bytes);
  return { bytes, pres, diagram: pres.slides.get(0).shapes.get(0) as SmartArt };
}

const textsIn = (bytes: Uint8Array, name: string) =>
  partXml(bytes, name)
    .findAll("a:p")
    .map(({ text }) => text);

it("reads the nodes as a tree, in order", async () => {
  const { bytes, pres, diagram } = await sample();
  const nodes = diagram.allNodes.map(({ text, level, isAssistant }) => [text, level, isAssistant]);
  expect(nodes).toEqual([
    ["Head", 0, false],
    ["Aide", 1, true],
    ["", 1, false],
    ["{{b}}", 1, false],
  ]);
  expect(diagram.nodes.get(0).childNodes.get(0).parentNode).toBe(diagram.allNodes.get(0));
  expect([diagram.nodes.length, diagram.layout]).toEqual([1, "list1"]);
  expect(outlineOf(pres.slides.get(0), 0).shapes[0]!.nodes?.[1]).toEqual({ text: "Aide", level: 1 });
  expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
});

it("changes text in the data and the drawing, keeping the drawing's formatting", async () => {
  const { bytes, pres, diagram } = await sample();
  ["R&D", "One\nTwo", "Filled"].forEach((text, index) => (diagram.allNodes.get(index).text = text));
  expect(pres.findText("{{b}}").map(({ shape }) => shape === diagram)).toEqual([true]);
  expect(pres.replaceText("{{b}}", "Last")).toBe(1);
  const saved = await pres.toBytes();
  expect(changedParts(bytes, saved)).toEqual(["ppt/data.xml", "ppt/drawing.xml"]);
  expect(textsIn(saved, "ppt/data.xml")).toEqual(["R&D", "Last", "One", "Two", "Filled"]);
  expect(textsIn(saved, "ppt/drawing.xml")).toEqual(["R&D", "One", "Two", "Filled", "Last"]);
  expect(partXml(saved, "ppt/drawing.xml").findAll("a:rPr")).toHaveLength(5);
  expect(partXml(saved, "ppt/data.xml").findAll("dgm:prSet")[1]!.attributes).toEqual({});
});

it("fails on a damaged or removed diagram, which a search passes over", async () => {
  const damaged = await sample("<broken");
  expect(() => damaged.diagram.nodes.length).toThrow(failsWith("MALFORMED_XML"));
  expect(damaged.pres.findText("Head")).toEqual([]);
  const { diagram } = await sample();
  const node = diagram.nodes.get(0);
  diagram.remove();
  expect(() => node.text).toThrow(failsWith("OBJECT_REMOVED"));
});

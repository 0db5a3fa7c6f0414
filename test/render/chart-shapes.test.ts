import { expect, test } from "vitest";
import { ChartType, Presentation } from "../../src/index.js";
import { renderSvg } from "../../src/render/index.js";
import { patchDeck, relationshipsOf } from "../support/index.js";

const SCHEMAS = "http://schemas.openxmlformats.org";

/** The SVG of a chart with a text box on it, whose one run has these attributes. */
async function drawn(attributes: string) {
  const pres = new Presentation();
  pres.slides.get(0).shapes.addChart(ChartType.Pie, 0, 0, 400, 300, { series: [{ name: "Sales", values: [1] }] });
  const bytes = await pres.toBytes();
  const chart = relationshipsOf(bytes, "ppt/slides/slide1.xml").find(({ type }) => type.endsWith("/chart"))!.target;
  const link = `<Relationship Id="rId99" Type="${SCHEMAS}/officeDocument/2006/relationships/chartUserShapes" Target="../drawings/drawing1.xml"/>`;
  const patched = patchDeck(bytes, {
    [chart]: (text) => text.replace("</c:chartSpace>", '<c:userShapes r:id="rId99"/>$&'),
    [chart.replace(/[^/]+$/, "_rels/$&.rels")]: (text) => text.replace("</Relationships>", `${link}$&`),
    "ppt/drawings/drawing1.xml": `
      <c:userShapes xmlns:c="${SCHEMAS}/drawingml/2006/chart" xmlns:a="${SCHEMAS}/drawingml/2006/main"
        xmlns:cdr="${SCHEMAS}/drawingml/2006/chartDrawing"><cdr:relSizeAnchor>
        <cdr:from><cdr:x>0</cdr:x><cdr:y>0</cdr:y></cdr:from><cdr:to><cdr:x>1</cdr:x><cdr:y>1</cdr:y></cdr:to>
        <cdr:sp><cdr:nvSpPr><cdr:cNvPr id="2" name="Note"/><cdr:cNvSpPr txBox="1"/></cdr:nvSpPr>
          <cdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="5080000" cy="3810000"/></a:xfrm></cdr:spPr>
          <cdr:txBody><a:bodyPr/><a:p><a:r><a:rPr ${attributes}/><a:t>Estimate</a:t></a:r></a:p></cdr:txBody>
        </cdr:sp></cdr:relSizeAnchor></c:userShapes>`.trim(),
  });
  return renderSvg((await Presentation.open(patched)).slides.get(0));
}

test("text on a chart is 11 points unless it has a size", async () => {
  const plain = await drawn("");
  expect(plain).toBe(await drawn('sz="1100"'));
  expect(plain).not.toBe(await drawn('sz="1800"'));
});

import { Presentation, SaveFormat, ShapeType, type Warning } from "slidewright";
import { describe, expect, it } from "vitest";
import { failsWith } from "../support/decks.js";
import { exercise } from "../support/exercise.js";
import { png } from "../support/images.js";
import { changedParts, expectSound, type Patch, partText, patchDeck, unzip } from "../support/index.js";
import { respell, SPELLINGS } from "../support/spellings.js";

const before = (end: string, markup: string) => (text: string) => text.replace(end, () => markup + end);

async function sample() {
  const pres = new Presentation();
  const slide = pres.slides.insertEmptySlide(0, pres.layoutSlides.get(2));
  slide.title = "Café results";
  const box = slide.shapes.addTextBox(10, 20, 200, 50, "Net revenue\nsecond line").set({ flipH: true });
  box.textFrame.paragraphs
    .get(0)
    .set({ paragraphFormat: { spaceWithin: { percent: 150 } } })
    .portions.get(0).portionFormat.fontBold = true;
  const table = slide.shapes.addTable(10, 90, [50, 50], [20, 20]);
  table.setData([
    ["Region", ""],
    ["West", "12"],
  ]);
  table.mergeCells(table.cell(0, 0), table.cell(0, 1));
  slide.shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, pres.images.addImage(png()));
  return pres.toBytes();
}

async function open(patches: Record<string, Patch>) {
  const bytes = patchDeck(await sample(), patches);
  const warnings: Warning[] = [];
  const pres = await Presentation.open(bytes, { onWarning: (warning) => warnings.push(warning) });
  return { bytes, pres, codes: () => warnings.splice(0).map(({ code }) => code) };
}

describe("a deck reads, edits and clones the same with", async () => {
  const source = await sample();
  const expected = (await exercise(source)).content;

  it.each(Object.entries(SPELLINGS))("%s", async (name, spelling) => {
    const spelled = respell(source, spelling);
    expect(spelled).not.toEqual(respell(source, (parts) => parts));
    const { content, edited } = await exercise(spelled);
    expect(content).toEqual(expected);
    // The validator is slow, so it sees the spellings that change what new markup or names look like.
    if (/prefixes|namespace|^UTF|Latin|encoded|slashes|litter|pieces|^no [rc]/.test(name)) await expectSound(edited);
  });
});

describe("a damaged deck", () => {
  it("opens with a warning where a relationship leads nowhere, and saves no worse", async () => {
    const link =
      '<Relationship Id="rId9" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/image" Target="NULL"/>';
    const { bytes, pres, codes } = await open({ "ppt/slides/_rels/slide1.xml.rels": before("</Relationships>", link) });
    expect(codes()).toEqual(["MISSING_PART"]);
    expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
  });

  it("keeps broken parts that nothing needs as they were", async () => {
    const broken = [
      "ppt/viewProps.xml",
      "docProps/app.xml",
      "ppt/tableStyles.xml",
      "ppt/slideLayouts/_rels/slideLayout9.xml.rels",
    ];
    const { pres, codes } = await open(Object.fromEntries(broken.map((name) => [name, "<broken"])));
    expect(codes()).toEqual(["DAMAGED_PART"]);
    pres.slides.addClone(pres.slides.get(0)).title = "Edited";
    pres.slides.removeAt(0);
    const saved = await pres.toBytes();
    expect(broken.map((name) => partText(saved, name))).toEqual(broken.map(() => "<broken"));
  });

  it("fails only where a broken slide is touched, and lets it be removed", async () => {
    const { pres } = await open({ "ppt/slides/slide1.xml": (text) => text.replace("</p:cSld>", "") });
    const slide = pres.slides.get(1);
    expect(() => slide.shapes.length).toThrow(failsWith("MALFORMED_XML"));
    expect(() => slide.shapes.length).toThrow(/\/ppt\/slides\/slide1\.xml .* line 2, column \d+/);
    pres.slides.get(0).title = "Edited";
    pres.slides.addEmptySlide();
    expect(partText(await pres.toBytes(), "ppt/slides/slide1.xml")).not.toContain("</p:cSld>");
    slide.remove();
    await expectSound(pres);
  });
});

describe("saving", () => {
  const SIGNATURES = "http://schemas.openxmlformats.org/package/2006/relationships/digital-signature";

  it("keeps a signature until the deck is edited", async () => {
    const { bytes, pres, codes } = await open({
      "_xmlsignatures/origin.sigs": "",
      "_xmlsignatures/sig1.xml": '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>',
      "_xmlsignatures/_rels/origin.sigs.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="rId1" Type="${SIGNATURES}/signature" Target="sig1.xml"/></Relationships>`,
      "_rels/.rels": before(
        "</Relationships>",
        `<Relationship Id="rId9" Type="${SIGNATURES}/origin" Target="_xmlsignatures/origin.sigs"/>`,
      ),
      "[Content_Types].xml": before(
        "</Types>",
        '<Default Extension="sigs" ContentType="application/vnd.openxmlformats-package.digital-signature-origin"/>' +
          '<Override PartName="/_xmlsignatures/sig1.xml" ContentType="application/vnd.openxmlformats-package.digital-signature-xmlsignature+xml"/>',
      ),
    });
    pres.images.addImage(png(3, 3));
    expect([changedParts(bytes, await pres.toBytes()), codes()]).toEqual([[], []]);
    pres.slides.get(0).title = "Edited";
    const saved = unzip(await expectSound(pres));
    expect(codes()).toEqual(["SIGNATURE_REMOVED"]);
    expect(
      [...saved.keys(), partText(saved, "[Content_Types].xml"), partText(saved, "_rels/.rels")].join(),
    ).not.toMatch(/signature/);
  });

  it("drops macros only from a format that cannot hold them", async () => {
    const { bytes, pres, codes } = await open({
      "ppt/vbaProject.bin": "macros",
      "ppt/_rels/presentation.xml.rels": before(
        "</Relationships>",
        '<Relationship Id="rId99" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject" Target="vbaProject.bin"/>',
      ),
      "[Content_Types].xml": (text) =>
        before(
          "</Types>",
          '<Default Extension="bin" ContentType="application/vnd.ms-office.vbaProject"/>',
        )(text).replace(
          "openxmlformats-officedocument.presentationml.presentation.main",
          "ms-powerpoint.presentation.macroEnabled.main",
        ),
    });
    const saved = unzip(await expectSound(await pres.toBytes({ format: SaveFormat.Pptx })));
    expect(codes()).toEqual(["MACROS_DROPPED"]);
    expect(
      [
        ...saved.keys(),
        partText(saved, "[Content_Types].xml"),
        partText(saved, "ppt/_rels/presentation.xml.rels"),
      ].join(),
    ).not.toMatch(/vba|macro/);
    expect([changedParts(bytes, await pres.toBytes()), codes()]).toEqual([[], []]);
  });
});

import { describe, expect, it } from "vitest";
import { attributesOf, tokensOf } from "../../src/schema/attribute-model.js";
import { typeNamed, typeNameOf, typeOf, type Named } from "../../src/schema/content-model.js";
import { EXTENSION_CONTENTS, EXTENSION_ELEMENT_TYPES } from "../../src/schema/extension-types.js";
import { TYPE_ATTRIBUTES } from "../../src/schema/generated/attributes.js";
import { TYPE_CONTENTS } from "../../src/schema/generated/elements.js";

const at = (path: string) =>
  path.split("/").reduce<Named | undefined>((parent, name) => ({ name, parent }), undefined) as Named;
const rule = (path: string, child: string) => typeOf(at(path))?.children.get(child);
const childNames = (path: string) => [...(typeOf(at(path))?.children.keys() ?? [])];

describe("content model", () => {
  it("ranks a sequence and marks what is required", () => {
    expect([...(typeOf(at("p:txBody"))?.children ?? [])]).toEqual([
      ["a:bodyPr", { rank: 0, repeats: false, required: true, type: "a:CT_TextBodyProperties" }],
      ["a:lstStyle", { rank: 1, repeats: false, required: false, type: "a:CT_TextListStyle" }],
      ["a:p", { rank: 2, repeats: true, required: true, type: "a:CT_TextParagraph" }],
    ]);
  });

  it("gives the alternatives of a choice one rank", () => {
    for (const fill of ["a:noFill", "a:solidFill", "a:grpFill"]) {
      expect(rule("p:spPr", fill)).toMatchObject({ rank: 2, repeats: false, required: false });
    }
    for (const run of ["a:r", "a:br", "a:fld"]) expect(rule("a:p", run)).toMatchObject({ rank: 1, repeats: true });
  });

  it("requires nothing of a branch that may not be taken", () => {
    expect(rule("c:dLbl", "c:idx")?.required).toBe(true);
    expect(rule("c:dLbl", "c:delete")?.required).toBe(false);
  });

  it.each([
    ["a:xfrm/a:ext", "a:CT_PositiveSize2D"],
    ["a:extLst/a:ext", "a:CT_OfficeArtExtension"],
    ["p:spPr/a:xfrm", "a:CT_Transform2D"],
    ["p:grpSpPr/a:xfrm", "a:CT_GroupTransform2D"],
    ["a:xfrm", "a:CT_GroupTransform2D"],
    ["x:unknown/a:xfrm", "a:CT_GroupTransform2D"],
    ["c:pieChart/c:ser", "c:CT_PieSer"],
    ["c:lineChart/mc:AlternateContent/mc:Fallback/c:ser", "c:CT_LineSer"],
    ["c:lineChart/c:ser/c:marker", "c:CT_Marker"],
    ["c:lineChart/c:marker", "c:CT_Boolean"],
    ["c:chartSpace/c:chart", "c:CT_Chart"],
    ["a:graphicData/c:chart", "c:CT_RelId"],
    ["dsp:spPr/a:xfrm", "a:CT_Transform2D"],
  ])("types %s as %s", (path, type) => {
    expect(typeNameOf(at(path))).toBe(type);
    expect(typeOf(at(path))).toBe(typeNamed(type));
  });

  it("knows which types are open", () => {
    expect(typeOf(at("a:graphicData"))?.open).toBe(true);
    expect(typeOf(at("p:ext"))?.open).toBe(true);
    expect(typeOf(at("p:sp"))?.open).toBe(false);
  });

  it.each(["x:unknown", "mc:Choice", "constructor", "__proto__"])("has no type for %s", (name) => {
    expect(typeOf(at(name))).toBeUndefined();
  });

  it("bears any depth", () => {
    expect(typeNameOf(at("a:xfrm/".repeat(100_000) + "a:ext"))).toBe("a:CT_PositiveSize2D");
  });

  it("orders extension elements", () => {
    expect(childNames("cx:rich")).toEqual(["a:bodyPr", "a:lstStyle", "a:p"]);
    expect(childNames("p188:cm").slice(-4)).toEqual(["p188:pos", "p188:replyLst", "p188:txBody", "p188:extLst"]);
  });

  it("gives extension elements only types that exist", () => {
    const types = { ...TYPE_ATTRIBUTES, ...TYPE_CONTENTS, ...EXTENSION_CONTENTS };
    expect(Object.values(EXTENSION_ELEMENT_TYPES).filter((type) => !(type in types))).toEqual([]);
  });
});

describe("attribute model", () => {
  it.each([
    ["p:sldId", "id", { kind: "integer", min: 256, max: 2147483647, required: true }],
    ["p:sldId", "r:id", { kind: "other", required: true }],
    ["a:xfrm/a:ext", "cx", { kind: "integer", min: 0, max: 27273042316900 }],
    ["a:lin", "ang", { kind: "integer", min: 0, max: 21599999, required: false }],
    ["a:rPr", "b", { kind: "boolean" }],
    ["a:spLocks", "noGrp", { kind: "boolean" }],
    ["a:ln", "cap", { kind: "tokens", tokens: ["rnd", "sq", "flat"], type: "a:ST_LineCap" }],
    ["a:gs", "pos", { kind: "percentage", min: 0, max: 100000 }],
    ["a:buSzPct", "val", { kind: "percentage", min: 25000, max: 400000 }],
    ["c:overlap", "val", { kind: "percentage", min: -100, max: 100 }],
    ["p:cTn", "dur", { kind: "integer", tokens: ["indefinite"] }],
    ["a:pt", "x", { kind: "other" }],
  ])("describes %s@%s", (path, attribute, expected) => {
    expect(attributesOf(at(path))?.get(attribute)).toMatchObject(expected);
  });

  it("lists tokens, through unions too", () => {
    expect(tokensOf("a:ST_ShapeType")).toHaveLength(187);
    expect(tokensOf("p:ST_TransitionEightDirectionType")).toEqual(["l", "u", "r", "d", "lu", "ru", "ld", "rd"]);
    expect(tokensOf("a:ST_Angle")).toBeUndefined();
  });
});

import { describe, expect, it } from "vitest";
import { transitionalRelationshipType, transitionalUri } from "../../src/opc/strict-uris.js";
import { toTransitional } from "../../src/schema/strict.js";

const STRICT = "http://purl.oclc.org/ooxml/";
const TRANSITIONAL = "http://schemas.openxmlformats.org/";
const EXTENSIONS =
  'xmlns:a14="http://schemas.microsoft.com/office/drawing/2010/main" ' +
  'xmlns:p14="http://schemas.microsoft.com/office/powerpoint/2010/main"';

const part = (base: string, year: string) => (body: string) =>
  `<?xml version="1.0"?>\r\n<p:sld xmlns:p="${base}presentationml/${year}main" xmlns:a="${base}drawingml/${year}main"` +
  ` xmlns:c="${base}drawingml/${year}chart" ${EXTENSIONS}>${body}</p:sld>`;
const strict = part(STRICT, "");
const transitional = part(TRANSITIONAL, "2006/");

describe("Strict URIs", () => {
  it.each([
    ["drawingml/table", "drawingml/2006/table"],
    ["officeDocument/relationships", "officeDocument/2006/relationships"],
    ["officeDocument/docPropsVTypes", "officeDocument/2006/docPropsVTypes"],
    ["officeDocument/extendedProperties", "officeDocument/2006/extended-properties"],
    ["officeDocument/customProperties", "officeDocument/2006/custom-properties"],
  ])("maps the namespace %s", (from, to) => {
    expect(transitionalUri(STRICT + from)).toBe(TRANSITIONAL + to);
    expect(transitionalUri(TRANSITIONAL + to)).toBe(TRANSITIONAL + to);
  });

  it.each([
    ["slideLayout", "officeDocument/2006/relationships/slideLayout"],
    ["extendedProperties", "officeDocument/2006/relationships/extended-properties"],
    ["customProperties", "officeDocument/2006/relationships/custom-properties"],
    ["metadata/thumbnail", "package/2006/relationships/metadata/thumbnail"],
  ])("maps the relationship type %s", (from, to) => {
    expect(transitionalRelationshipType(`${STRICT}officeDocument/relationships/${from}`)).toBe(TRANSITIONAL + to);
  });
});

describe("toTransitional", () => {
  it.each([
    ['<a:srgbClr><a:alphaMod val="#"/></a:srgbClr>', "50%", "50000"],
    ['<a:srcRect l="#"/>', "-1.005%", "-1005"],
    ['<a:buSzPct val="#"/>', "80%", "80000"],
    ['<p:animScale><p:by x="#" y="100000"/></p:animScale>', "150%", "150000"],
    ['<p:tav tm="#"/>', "100%", "100000"],
    ['<c:gapWidth val="#"/>', "150%", "150"],
    ['<a:off x="#"/>', "1in", "914400"],
    ['<a:off y="#"/>', "-2.54cm", "-914400"],
    ['<a:rPr spc="#"/>', "1.5pt", "150"],
    ['<a14:saturation sat="#"/>', "33%", "33000"],
    ['<p:anim p14:bounceEnd="#"/>', "20%", "20000"],
    ['<a:graphicData uri="#"/>', `${STRICT}drawingml/chart`, `${TRANSITIONAL}drawingml/2006/chart`],
    [
      '<d:dataModelExt xmlns:d="http://schemas.microsoft.com/office/drawing/2008/diagram" minVer="#"/>',
      `${STRICT}drawingml/diagram`,
      `${TRANSITIONAL}drawingml/2006/diagram`,
    ],
    ['<s:defRPr xmlns:s="http://schemas.microsoft.com/office/drawing/2012/chartStyle" baseline="#"/>', "30%", "30000"],
  ])("converts %s from %s to %s", (template, from, to) => {
    const converted = toTransitional(strict(template.replace("#", from)));
    expect(converted).toBe(transitional(template.replace("#", to)));
    expect(toTransitional(converted)).toBe(converted);
  });

  it.each([
    `<p:cNvPr name="50%" descr="${STRICT}drawingml/main" title='a > b xmlns="${STRICT}drawingml/main"'/>`,
    '<p:strVal val="50%"/><p:tav fmla="50%"/><p:tag name="1in" val="50%"/><a:gd name="1in" fmla="val 50%"/>',
    `<a:t>50% xmlns:a="${STRICT}drawingml/main" $&amp; $1</a:t>`,
    '<a:t><![CDATA[<a:alpha val="50%"/>]]></a:t><!-- <a:alpha val="50%"/> --><?x <a:alpha val="50%"/> ?>',
    `<a:alpha xmlns:a="urn:other" val="50%" uri="${STRICT}drawingml/main"/>`,
    '<a:alpha val="50000"/><p:tav tm="indefinite"/>',
  ])("leaves %s", (body) => {
    expect(toTransitional(strict(body))).toBe(transitional(body));
  });

  it("follows any prefix, within its scope", () => {
    const body = (uri: string, value: string) =>
      `<gs pos = '${value}' xmlns='${uri}'><alpha val="${value}"/></gs><alpha val="5%"/>` +
      `<a:x xmlns:a="urn:other"></a:x><a:alpha val="${value}"/>`;
    expect(toTransitional(strict(body(`${STRICT}drawingml/main`, "5%")))).toBe(
      transitional(body(`${TRANSITIONAL}drawingml/2006/main`, "5000")),
    );
  });

  it("drops the conformance attribute", () => {
    expect(toTransitional(`<presentation conformance="strict" xmlns="${STRICT}presentationml/main"/>`)).toBe(
      `<presentation xmlns="${TRANSITIONAL}presentationml/2006/main"/>`,
    );
  });

  it("converts the types of relationships and not their targets", () => {
    const relationships = (type: string) =>
      `<Relationships xmlns="${TRANSITIONAL}package/2006/relationships">` +
      `<Relationship Id="rId1" Type="${type}/relationships/hyperlink" Target="${STRICT}drawingml/main"/></Relationships>`;
    expect(toTransitional(relationships(`${STRICT}officeDocument`))).toBe(
      relationships(`${TRANSITIONAL}officeDocument/2006`),
    );
  });

  it("leaves a Transitional part that only mentions Strict", () => {
    const xml = transitional(`<a:alpha val="50%"/><a:t>${STRICT}drawingml/main</a:t>`);
    expect(toTransitional(xml)).toBe(xml);
  });
});

import { Presentation } from "slidewright";
import { expect, it } from "vitest";
import { writeCompound } from "../../src/compound/writer.js";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, partBytes, patchDeck, unzip } from "../support/index.js";

const PPTM = { format: "pptm" };
const project = (listing: string) =>
  writeCompound(["PROJECT", "VBA/dir", "VBA/_VBA_PROJECT"].map((path) => [path, new TextEncoder().encode(listing)]));
const FIRST = project("Document=Slide1/&H00000000\r\nModule=Tools\r\nName=x\r\n");
const macroParts = (deck: Uint8Array) => [...unzip(deck).keys()].filter((name) => name.includes("vba"));

async function withMacros() {
  const pres = new Presentation();
  pres.macros.setProject(FIRST);
  return pres.toBytes(PPTM);
}

it("adds a project, removes it and adds another", async () => {
  const pres = await Presentation.open(await withMacros());
  expect(pres.macros.moduleNames).toEqual(["Slide1", "Tools"]);
  pres.macros.remove();
  expect([pres.macros.hasProject, pres.macros.getProject(), pres.macros.moduleNames]).toEqual([false, undefined, []]);
  expect(macroParts(await pres.toBytes())).toEqual([]);
  pres.macros.setProject(project("Class=Other"));
  const saved = await expectSound(pres, { extension: "pptm" });
  expect(partBytes(saved, "ppt/vbaProject.bin")).toEqual(project("Class=Other"));
});

it("keeps a project's signature only while the project is the same", async () => {
  const signed = patchDeck(await withMacros(), {
    "ppt/vbaProjectSignatureAgile.bin": "signature",
    "ppt/_rels/vbaProject.bin.rels":
      '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="rId1" Type="http://schemas.microsoft.com/office/2014/relationships/vbaProjectSignatureAgile" Target="vbaProjectSignatureAgile.bin"/></Relationships>',
  });
  const pres = await Presentation.open(signed);
  pres.macros.setProject(FIRST);
  for (const bad of [new Uint8Array(600), writeCompound([["PROJECT", FIRST]]), "Sub Main()"]) {
    expect(() => pres.macros.setProject(bad)).toThrow(failsWith("INVALID_ARGUMENT"));
  }
  expect(pres.macros.isSigned).toBe(true);
  expect(changedParts(signed, await pres.toBytes())).toEqual([]);
  pres.macros.setProject(project("Module=New"));
  expect(pres.macros.isSigned).toBe(false);
  expect(macroParts(await pres.toBytes()).join()).not.toContain("Signature");
});

it("reports a damaged project, which can still be taken out", async () => {
  const { macros } = await Presentation.open(patchDeck(await withMacros(), { "ppt/vbaProject.bin": "damaged" }));
  expect(() => macros.moduleNames).toThrow(failsWith("INVALID_PART"));
  expect(macros.getProject()).toHaveLength(7);
});

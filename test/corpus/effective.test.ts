import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import { effectiveBackground } from "../../src/effective/background.js";
import { shapeEffects, shapeFill, shapeLine, shapeThreeD } from "../../src/effective/shape.js";
import { Surface } from "../../src/effective/surface.js";
import { TableLook } from "../../src/effective/table.js";
import type { TextBody } from "../../src/effective/text-body.js";
import { shapeText } from "../../src/effective/text-sources.js";
import { inheritanceChain } from "../../src/drawing/theme/lookup.js";
import type { Part } from "../../src/opc/part.js";
import { RelationshipType } from "../../src/opc/relationship-types.js";
import type { XmlElement } from "../../src/xml/element.js";
import { corpusDecks } from "../support/corpus.js";
import { changedParts } from "../support/index.js";

const MAY_BE_ABSENT =
  /Effect$|^(bevel(Top|Bottom)|(extrusion|contour|highlight)Color|rotation|fieldOfViewAngle|gradientDirection|picture|duotone|linkPathLong|underlineLineFormat)$/;

function* textValues(body: TextBody, owner: XmlElement) {
  yield body.frame();
  for (const paragraph of owner.descendants("a:p")) {
    yield body.paragraph(paragraph);
    for (const properties of paragraph.descendants("a:rPr", "a:endParaRPr")) yield body.portion(paragraph, properties);
  }
}

function* valuesOf(part: Part) {
  const surface = new Surface(part);
  yield effectiveBackground(part);
  for (const shape of part.root.descendants("p:sp", "p:pic", "p:cxnSp", "p:grpSp")) {
    for (const resolve of [shapeFill, shapeLine, shapeEffects, shapeThreeD]) yield resolve(surface, shape);
    if (shape.name === "p:sp") yield* textValues(shapeText(surface, shape), shape);
  }
  for (const table of part.root.descendants("a:tbl")) {
    const look = new TableLook(surface, table);
    yield* Object.values(look.background());
    for (const [row, track] of table.childrenNamed("a:tr").entries()) {
      for (const [column, cell] of track.childrenNamed("a:tc").entries()) {
        yield look.fill([row, column]);
        for (const name of ["a:lnL", "a:lnT", "a:lnR", "a:lnB", "a:lnTlToBr"] as const)
          yield look.border([row, column], name);
        yield* textValues(look.text([row, column]), cell);
      }
    }
  }
}

function findFaults(value: unknown, name: string, faults: Set<string>, seen: WeakSet<object>) {
  if (name === "image") return;
  if (value === undefined ? !MAY_BE_ABSENT.test(name) : Number.isNaN(value)) faults.add(`${name} has no value`);
  if (/font$/i.test(name) && /^(\+m[jn]-|$)/.test(value as string)) faults.add(`${name} names no font`);
  if (typeof value !== "object" || value === null || seen.has(value)) return;
  seen.add(value);
  if (!Object.isFrozen(value)) faults.add(`${name} is not frozen`);
  for (const [key, inner] of Object.entries(value)) findFaults(inner, key, faults, seen);
}

test.for(corpusDecks())("all of $name resolves to frozen values, and nothing changes", async (deck) => {
  const bytes = deck.read();
  const pres = await Presentation.open(bytes);
  const slides = [...pres.slides].map(({ slot }) => slot.part);
  const notes = slides.flatMap((part) => part.rels.related(RelationshipType.notesSlide) ?? []);
  const faults = new Set<string>();
  const seen = new WeakSet<object>();
  for (const part of new Set([...slides, ...notes].flatMap(inheritanceChain))) {
    for (const value of valuesOf(part)) findFaults(value, "value", faults, seen);
  }
  expect([...faults]).toEqual([]);
  expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
});

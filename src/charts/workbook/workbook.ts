import { archiveEntries, readPackage } from "../../opc/archive.js";
import { NAMESPACES } from "../../opc/namespaces.js";
import type { Package } from "../../opc/package.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { STRICT_URI_PREFIX } from "../../opc/strict-uris.js";
import { SlidewrightError } from "../../errors.js";
import type { XmlElement } from "../../xml/element.js";
import { memorySource } from "../../zip/bytes.js";
import { writeZipSync } from "../../zip/writer.js";
import { SHEET_TYPES, sheetText, stylesText } from "./new-workbook.js";
import { Sheet, textOf } from "./sheet.js";
import { Styles } from "./styles.js";

/** An embedded .xlsx file, opened for editing. Whatever is not edited is written back as it was. */
export class Workbook {
  readonly date1904: boolean;
  private readonly pkg: Package;
  private readonly main: Part;
  private readonly list: XmlElement;
  private readonly sheets = new Map<Part, Sheet>();
  private strings: readonly XmlElement[] | undefined;
  private ownStyles: Styles | undefined;

  /** Throws a `SlidewrightError` where the part is no sound workbook. */
  constructor(part: Part) {
    this.pkg = readPackage(memorySource(part.bytes()), { limits: part.pkg.limits });
    this.main = this.pkg.rels.require(RelationshipType.officeDocument);
    if (this.main.root.name === `{${PRE_RELEASE}}workbook`) this.upgrade();
    const list = this.main.root.child("x:sheets");
    if (!list) throw new SlidewrightError("INVALID_PART", `${part.name} is not a workbook.`, { part: part.name });
    this.list = list;
    this.date1904 = /^(1|true)$/.test(this.main.root.child("x:workbookPr")?.attr("date1904") ?? "");
  }

  /** A worksheet by its name, in any case, or without a name the first. */
  sheet(name?: string): Sheet | undefined {
    for (const entry of this.list.children) {
      const own = entry.attr("name") ?? "";
      if (name !== undefined && own.toLowerCase() !== name.toLowerCase()) continue;
      const part = this.main.rels.get(entry.attr("r:id"))?.part;
      if (!part?.root.child("x:sheetData")) continue;
      if (!this.sheets.has(part)) this.sheets.set(part, new Sheet(this, own, part));
      return this.sheets.get(part);
    }
    return undefined;
  }

  /** Adds an empty sheet after the others, with a free name such as `Chart data 2`. */
  addSheet(): Sheet {
    const entries = this.list.children;
    const taken = new Set(entries.map((entry) => entry.attr("name")?.toLowerCase()));
    let name = "Chart data";
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `Chart data ${number}`;
    const id = this.addPart("worksheet", this.pkg.freeName("/xl/worksheets/sheet.xml"), sheetText([], this.namespace));
    const number = entries.reduce((last, entry) => Math.max(last, Number(entry.attr("sheetId")) || 0), 0) + 1;
    const entry = this.list.append(this.list.create("x:sheet")).setAttr("name", name).setAttr("sheetId", number);
    if (this.isStrict) this.list.parent!.setAttr("xmlns:r", this.relationshipsUri);
    entry.setAttr("r:id", id);
    return this.sheet(name)!;
  }

  /** The formula that a defined name stands for. */
  definedName(name: string): string | undefined {
    const names = this.main.root.child("x:definedNames")?.children;
    return names?.find((each) => each.attr("name")?.toLowerCase() === name.toLowerCase())?.text;
  }

  /** The formulas of cells, tables and names that have some text in them. */
  formulasWith(text: string): XmlElement[] {
    return this.pkg
      .parts()
      .filter((part) => part === this.main || /\.(worksheet|table)\+xml$/.test(part.contentType))
      .filter((part) => part.text().includes(text))
      .flatMap(({ root }) =>
        root.descendants("x:f", "x:calculatedColumnFormula", "x:totalsRowFormula", "x:definedName"),
      )
      .filter((formula) => formula.text.includes(text));
  }

  sharedString(index: number): string {
    this.strings ??= this.related("sharedStrings")?.root.children ?? [];
    return textOf(this.strings[index]);
  }

  get styles(): Styles {
    if (!this.related("styles")) this.addPart("styles", "/xl/styles.xml", stylesText([], this.namespace));
    return (this.ownStyles ??= new Styles(this.related("styles")!.root));
  }

  /** The chain must not name a cell that has lost its formula. Excel builds a new one. */
  dropCalculationChain(): void {
    for (const relationship of this.main.rels.ofType(`${NAMESPACES.r}/calcChain`)) {
      if (relationship.part) this.pkg.discard(relationship.part);
      this.main.rels.remove(relationship);
    }
  }

  /** The file as it is now, or `undefined` where nothing has changed. */
  save(): Uint8Array | undefined {
    if (!this.pkg.changed) return undefined;
    this.askForRecalculation();
    return writeZipSync(archiveEntries(this.pkg));
  }

  private upgrade(): void {
    for (const part of this.pkg.parts().filter(({ name }) => /^\/xl\/.*\.xml$/.test(name))) {
      const text = part.text();
      if (text.includes(PRE_RELEASE)) part.replace(text.replace(`"${PRE_RELEASE}"`, `"${NAMESPACES.x}"`));
    }
  }

  /** Formulas that depend on the new values still hold their old results. */
  private askForRecalculation(): void {
    const { root } = this.main;
    const calculation = root.child("x:calcPr");
    if (calculation) {
      calculation.setAttr("fullCalcOnLoad", 1);
      return;
    }
    const before = root.children.findLastIndex(({ name }) => BEFORE_CALCULATION.test(name));
    root.insertAt(before + 1, root.create("x:calcPr").setAttr("fullCalcOnLoad", 1));
  }

  private get namespace(): string {
    return this.isStrict ? `${STRICT_URI_PREFIX}spreadsheetml/main` : NAMESPACES.x;
  }

  private get relationshipsUri(): string {
    return this.isStrict ? `${STRICT_URI_PREFIX}officeDocument/relationships` : NAMESPACES.r;
  }

  private get isStrict(): boolean {
    return this.main.keptText().includes(`${STRICT_URI_PREFIX}spreadsheetml/main`);
  }

  private related(type: string): Part | undefined {
    return this.main.rels.related(`${NAMESPACES.r}/${type}`);
  }

  private addPart(type: string, name: string, text: string): string {
    const part = this.pkg.add(name, `${SHEET_TYPES}${type}+xml`, text);
    return this.main.rels.add(`${this.relationshipsUri}/${type}`, part).id;
  }
}

/** Betas of Office 2007 wrote the same markup under this name, which few programs read. */
const PRE_RELEASE = "http://schemas.openxmlformats.org/spreadsheetml/2006/7/main";
const BEFORE_CALCULATION = /^x:(sheets|functionGroups|externalReferences|definedNames)$/;

import type { XmlElement } from "../../xml/element.js";
import { FIRST_CUSTOM_FORMAT, GENERAL, isDateFormat } from "./values.js";

/** The formats that a workbook names by number alone, as far as they are the same in every language. */
const BUILT_IN: Readonly<Record<number, string>> = {
  0: GENERAL,
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  49: "@",
};

/** The cell styles of a workbook, as far as number formats go. */
export class Styles {
  private readonly derived = new Map<string, number>();

  constructor(private readonly root: XmlElement) {}

  /** Whether a style shows numbers as dates or times. */
  showsDates(style: number): boolean {
    const id = this.formatIdOf(style);
    return (id >= 14 && id <= 22) || isDateFormat(this.codeOf(id));
  }

  /** A style like another but for its number format. */
  withFormat(style: number, format: string): number {
    const key = `${style} ${format}`;
    if (!this.derived.has(key)) this.derived.set(key, this.derive(style, format));
    return this.derived.get(key)!;
  }

  private derive(style: number, format: string): number {
    const list = this.root.child("x:cellXfs");
    const base = list?.children[style] ?? list?.children[0];
    if (!list || !base || this.codeOf(this.formatIdOf(style)) === format) return style;
    const made = base.clone().setAttr("numFmtId", this.idOf(format)).setAttr("applyNumberFormat", 1);
    const text = made.toString();
    const equal = list.children.findIndex((each) => each.toString() === text);
    if (equal >= 0) return equal;
    list.append(made);
    list.setAttr("count", list.children.length);
    return list.children.length - 1;
  }

  private formatIdOf(style: number): number {
    return Number(this.root.child("x:cellXfs")?.children[style]?.attr("numFmtId") ?? 0);
  }

  private codeOf(id: number): string | undefined {
    const own = this.root.child("x:numFmts")?.children.find((each) => Number(each.attr("numFmtId")) === id);
    return own?.attr("formatCode") ?? BUILT_IN[id];
  }

  private idOf(format: string): number {
    const { root } = this;
    const ids = (root.child("x:numFmts")?.children ?? []).map((each) => Number(each.attr("numFmtId")) || 0);
    const known = [...Object.keys(BUILT_IN).map(Number), ...ids].find((id) => this.codeOf(id) === format);
    if (known !== undefined) return known;
    const id = Math.max(FIRST_CUSTOM_FORMAT - 1, ...ids) + 1;
    const list = root.child("x:numFmts") ?? root.insertAt(0, root.create("x:numFmts"));
    list.append(list.create("x:numFmt").setAttr("numFmtId", id).setAttr("formatCode", format));
    list.setAttr("count", list.children.length);
    return id;
  }
}

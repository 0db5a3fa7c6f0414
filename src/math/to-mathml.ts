// Office Math to presentation MathML. The converter on npm needs a DOM.
import { type Markup, xml } from "../opc/markup.js";
import { boolean } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";
import { ACCENTS } from "./symbols.js";

const NAMESPACE = "http://www.w3.org/1998/Math/MathML";
const TOKEN = /(\d+(?:\.\d+)?)|(\p{L}\p{M}*)|\S/gu;
const WORD_TOKEN = /(\d+(?:\.\d+)?)|([\p{L}\p{M}]+)|\S/gu;
/** PowerPoint stores a variable as a mathematical italic letter, which is what MathML makes of a plain one. */
const ITALIC_LETTER = /[\u{1D434}-\u{1D467}\u{1D6E2}-\u{1D714}ℎ]/gu;
const VARIANTS: ReadonlyMap<string, string> = new Map(Object.entries({ p: "normal", b: "bold", bi: "bold-italic" }));

/** An `m:oMath` as a `math` element. */
export function mathMl(equation: XmlElement): string {
  const display = equation.parent?.name === "m:oMathPara" && xml` display="block"`;
  return xml`<math xmlns="${NAMESPACE}"${display}>${equation.children.flatMap(convert)}</math>`.text;
}

function convert(element: XmlElement): Markup[] {
  if (element.name === "m:r") return tokens(element);
  return element.name.endsWith("Pr") ? [] : [structure(element)];
}

function row(element: XmlElement | undefined): Markup {
  const items = element?.children.flatMap(convert) ?? [];
  return items.length === 1 ? items[0]! : xml`<mrow>${items}</mrow>`;
}

function structure(element: XmlElement): Markup {
  const part = (name: string): Markup => row(element.child(`m:${name}`));
  const option = (name: string): string | undefined => optionOf(element, `${element.name}Pr`, name);
  const isOn = (name: string): boolean => boolean.read(option(name)) === true;
  switch (element.name) {
    case "m:f":
      if (option("type") === "lin") return xml`<mrow>${part("num")}<mo>/</mo>${part("den")}</mrow>`;
      return xml`<mfrac${option("type") === "noBar" && xml` linethickness="0"`}>${part("num")}${part("den")}</mfrac>`;
    case "m:rad":
      return isOn("degHide") ? xml`<msqrt>${part("e")}</msqrt>` : xml`<mroot>${part("e")}${part("deg")}</mroot>`;
    case "m:sSub":
      return xml`<msub>${part("e")}${part("sub")}</msub>`;
    case "m:sSup":
      return xml`<msup>${part("e")}${part("sup")}</msup>`;
    case "m:sSubSup":
      return xml`<msubsup>${part("e")}${part("sub")}${part("sup")}</msubsup>`;
    case "m:sPre":
      return xml`<mmultiscripts>${part("e")}<mprescripts/>${part("sub")}${part("sup")}</mmultiscripts>`;
    case "m:nary": {
      const sign = option("chr") ?? "∫";
      const isStacked = (option("limLoc") ?? (/[∫-∳]/.test(sign) ? "subSup" : "undOvr")) === "undOvr";
      const limits = ["sub", "sup"].filter((name) => !isOn(`${name}Hide`));
      const kind = limits.map((name) => (isStacked ? (name === "sub" ? "under" : "over") : name)).join("");
      const operator = xml`<mo>${sign}</mo>`;
      return xml`<mrow>${kind ? xml`<m${kind}>${operator}${limits.map(part)}</m${kind}>` : operator}${part("e")}</mrow>`;
    }
    case "m:d": {
      const fence = (sign: string): Markup => xml`<mo fence="true">${sign}</mo>`;
      const separator = xml`<mo separator="true">${option("sepChr") ?? "|"}</mo>`;
      const items = element.childrenNamed("m:e").map((item, index) => xml`${index > 0 && separator}${row(item)}`);
      return xml`<mrow>${fence(option("begChr") ?? "(")}${items}${fence(option("endChr") ?? ")")}</mrow>`;
    }
    case "m:func":
      return xml`<mrow>${part("fName")}<mo>${"\u2061"}</mo>${part("e")}</mrow>`;
    case "m:acc": {
      const mark = option("chr") ?? "\u0302";
      const accent = [...ACCENTS].find(([, combining]) => combining === mark)?.[0] ?? mark;
      return xml`<mover accent="true">${part("e")}<mo>${accent}</mo></mover>`;
    }
    case "m:bar":
      return stacked(part("e"), xml`<mo stretchy="true">‾</mo>`, option("pos") === "top");
    case "m:groupChr":
      return stacked(part("e"), xml`<mo stretchy="true">${option("chr") ?? "⏟"}</mo>`, option("pos") === "top");
    case "m:limLow":
    case "m:limUpp":
      return stacked(part("e"), part("lim"), element.name === "m:limUpp");
    case "m:m":
      return table(element.childrenNamed("m:mr").map((each) => each.childrenNamed("m:e")));
    case "m:eqArr":
      return table(element.childrenNamed("m:e").map((each) => [each]));
    case "m:borderBox": {
      const strikes = { strikeH: "horizontalstrike", strikeBLTR: "updiagonalstrike", strikeTLBR: "downdiagonalstrike" };
      const notations = Object.entries(strikes).flatMap(([name, notation]) => (isOn(name) ? notation : []));
      return xml`<menclose notation="${notations.join(" ") || "box"}">${part("e")}</menclose>`;
    }
    case "m:phant":
      return boolean.read(option("show")) === false ? xml`<mphantom>${part("e")}</mphantom>` : part("e");
    default:
      return row(element);
  }
}

/** An option that is present without a value is on. */
function optionOf(element: XmlElement, holder: string, name: string): string | undefined {
  const option = element.find(holder, `m:${name}`);
  return option && (option.attr("m:val") ?? "on");
}

function stacked(base: Markup, mark: Markup, isAbove: boolean): Markup {
  return isAbove ? xml`<mover>${base}${mark}</mover>` : xml`<munder>${base}${mark}</munder>`;
}

function table(rows: readonly (readonly XmlElement[])[]): Markup {
  return xml`<mtable>${rows.map((cells) => xml`<mtr>${cells.map((cell) => xml`<mtd>${row(cell)}</mtd>`)}</mtr>`)}</mtable>`;
}

function tokens(run: XmlElement): Markup[] {
  const text = run
    .childrenNamed("m:t")
    .reduce((all, each) => all + each.text, "")
    .replace(ITALIC_LETTER, (letter) => letter.normalize("NFKC"));
  if (boolean.read(optionOf(run, "m:rPr", "nor"))) return [xml`<mtext>${text}</mtext>`];
  const variant = VARIANTS.get(optionOf(run, "m:rPr", "sty") ?? "");
  return Array.from(text.matchAll(variant === "normal" ? WORD_TOKEN : TOKEN), ([token, number, name]) => {
    if (name === undefined) return number === undefined ? xml`<mo>${token}</mo>` : xml`<mn>${token}</mn>`;
    const isImplied = variant === undefined || (variant === "normal" && name.length > 1);
    return xml`<mi${!isImplied && xml` mathvariant="${variant}"`}>${token}</mi>`;
  });
}

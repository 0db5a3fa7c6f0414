// Presentation MathML to Office Math. The converters on npm are under the LGPL, which would bind whoever bundles this.
import { SlidewrightError } from "../errors.js";
import { type Markup, xml } from "../opc/markup.js";
import type { XmlElement } from "../xml/element.js";
import { ACCENTS, BARS, BRACES, LARGE_OPERATORS } from "./symbols.js";

const FONT = xml`<a:rPr><a:latin typeface="Cambria Math"/></a:rPr>`;
const STYLES: ReadonlyMap<string, string> = new Map(
  Object.entries({ normal: "p", bold: "b", italic: "i", "bold-italic": "bi" }),
);
const SCRIPTED = /^m(sub|sup|subsup|under|over|underover)$/;
const INVISIBLE = /[\u2061-\u2064\u200B]/g;

export function localName({ name }: XmlElement): string {
  return name.slice(name.lastIndexOf("}") + 1);
}

/** The Office Math for the children of a MathML element. */
export function officeMath({ children }: XmlElement): Markup {
  return row(children);
}

function row(elements: readonly XmlElement[]): Markup {
  const [first, last] = [elements[0], elements.at(-1)];
  if (elements.length > 1 && isFence(first!) && isFence(last!) && !elements.slice(1, -1).some(isFence)) {
    return delimited(first!.text, last!.text, "|", [row(elements.slice(1, -1))]);
  }
  const parts: Markup[] = [];
  for (let index = 0; index < elements.length; index++) {
    const operator = largeOperatorIn(elements[index]!);
    // Office puts the operand inside a sum or integral, where MathML has it follow.
    parts.push(operator ? largeOperator(operator, elements[++index]) : convert(elements[index]!));
  }
  return xml`${parts}`;
}

function convert(element: XmlElement): Markup {
  const { children } = element;
  const [first, second, third] = children;
  switch (localName(element)) {
    case "mi":
    case "mn":
    case "mo":
    case "ms":
    case "mtext":
      return run(element);
    case "mspace":
      return parseFloat(element.attr("width") ?? "") > 0.15 ? xml`<m:r>${FONT}<m:t> </m:t></m:r>` : xml``;
    case "math":
    case "mrow":
    case "mstyle":
    case "mpadded":
    case "mtd":
      return row(children);
    case "semantics":
    case "maction":
      return row(children.slice(0, 1));
    case "none":
      return xml``;
    case "mfrac": {
      const isBare = parseFloat(element.attr("linethickness") ?? "") === 0;
      return xml`<m:f>${isBare && xml`<m:fPr><m:type m:val="noBar"/></m:fPr>`}${place("num", first)}${place("den", second)}</m:f>`;
    }
    case "msqrt":
      return xml`<m:rad><m:radPr><m:degHide m:val="on"/></m:radPr><m:deg/><m:e>${row(children)}</m:e></m:rad>`;
    case "mroot":
      return xml`<m:rad>${place("deg", second)}${place("e", first)}</m:rad>`;
    case "msub":
      return xml`<m:sSub>${place("e", first)}${place("sub", second)}</m:sSub>`;
    case "msup":
      return xml`<m:sSup>${place("e", first)}${place("sup", second)}</m:sSup>`;
    case "msubsup":
      return xml`<m:sSubSup>${place("e", first)}${place("sub", second)}${place("sup", third)}</m:sSubSup>`;
    case "munder":
      return marked(place("e", first), second, "bot");
    case "mover":
      return marked(place("e", first), second, "top");
    case "munderover":
      return marked(xml`<m:e>${marked(place("e", first), second, "bot")}</m:e>`, third, "top");
    case "mmultiscripts":
      return multiscripts(children);
    case "mtable":
      return matrix(children);
    case "mfenced":
      return delimited(
        element.attr("open") ?? "(",
        element.attr("close") ?? ")",
        element.attr("separators")?.[0] ?? ",",
        children.map(convert),
      );
    case "menclose":
      return enclosed(xml`<m:e>${row(children)}</m:e>`, element.attr("notation") ?? "box");
    case "mphantom":
      return xml`<m:phant><m:phantPr><m:show m:val="off"/></m:phantPr><m:e>${row(children)}</m:e></m:phant>`;
    default:
      throw new SlidewrightError(
        "INVALID_ARGUMENT",
        `The equation holds <${localName(element)}>, which PowerPoint cannot show.`,
      );
  }
}

function place(name: string, content: XmlElement | undefined): Markup {
  return xml`<m:${name}>${content && row([content])}</m:${name}>`;
}

function run(token: XmlElement): Markup {
  const kind = localName(token);
  const text = (kind === "mtext" ? token.text : token.text.trim()).replace(INVISIBLE, "");
  if (text === "") return xml``;
  const style = STYLES.get(token.attr("mathvariant") ?? (kind === "mi" && [...text].length > 1 ? "normal" : ""));
  const format = kind === "mtext" || kind === "ms" ? xml`<m:nor/>` : style && xml`<m:sty m:val="${style}"/>`;
  return xml`<m:r>${format && xml`<m:rPr>${format}</m:rPr>`}${FONT}<m:t>${text}</m:t></m:r>`;
}

function isFence(element: XmlElement): boolean {
  return localName(element) === "mo" && element.attr("fence") === "true" && element.attr("stretchy") !== "false";
}

function delimited(open: string, close: string, separator: string, items: readonly Markup[]): Markup {
  return xml`
    <m:d>
      <m:dPr><m:begChr m:val="${open.trim()}"/><m:sepChr m:val="${separator}"/><m:endChr m:val="${close.trim()}"/></m:dPr>
      ${items.length > 0 ? items.map((item) => xml`<m:e>${item}</m:e>`) : xml`<m:e/>`}
    </m:d>`;
}

/** A large operator with any limits, also where it is wrapped in a row of its own. */
function largeOperatorIn(element: XmlElement): XmlElement | undefined {
  if (localName(element) === "mrow")
    return element.children.length === 1 ? largeOperatorIn(element.children[0]!) : undefined;
  const sign = SCRIPTED.test(localName(element)) ? element.children[0] : element;
  return sign && localName(sign) === "mo" && LARGE_OPERATORS.test(sign.text.trim()) ? element : undefined;
}

function largeOperator(operator: XmlElement, operand: XmlElement | undefined): Markup {
  const kind = localName(operator);
  const [sign = operator, ...limits] = operator.children;
  const [lower, upper] = kind === "msup" || kind === "mover" ? [undefined, limits[0]] : limits;
  return xml`
    <m:nary>
      <m:naryPr>
        <m:chr m:val="${sign.text.trim()}"/><m:limLoc m:val="${/under|over/.test(kind) ? "undOvr" : "subSup"}"/>
        ${!lower && xml`<m:subHide m:val="on"/>`}${!upper && xml`<m:supHide m:val="on"/>`}
      </m:naryPr>
      ${place("sub", lower)}${place("sup", upper)}${place("e", operand)}
    </m:nary>`;
}

/** Something above or below a base: an accent, a bar, a brace or a limit. */
function marked(base: Markup, mark: XmlElement | undefined, side: "top" | "bot"): Markup {
  const sign = mark && localName(mark) === "mo" ? mark.text.trim() : "";
  const accent = ACCENTS.get(sign) ?? (/^\p{M}$/u.test(sign) ? sign : undefined);
  if (BARS.test(sign)) return bar(base, side);
  if (accent && side === "top") return xml`<m:acc><m:accPr><m:chr m:val="${accent}"/></m:accPr>${base}</m:acc>`;
  if (BRACES.test(sign)) {
    const baseline = side === "top" && xml`<m:vertJc m:val="bot"/>`;
    return xml`<m:groupChr><m:groupChrPr><m:chr m:val="${sign}"/><m:pos m:val="${side}"/>${baseline}</m:groupChrPr>${base}</m:groupChr>`;
  }
  const limit = place("lim", mark);
  return side === "top" ? xml`<m:limUpp>${base}${limit}</m:limUpp>` : xml`<m:limLow>${base}${limit}</m:limLow>`;
}

function bar(base: Markup, side: "top" | "bot"): Markup {
  return xml`<m:bar><m:barPr><m:pos m:val="${side}"/></m:barPr>${base}</m:bar>`;
}

function enclosed(base: Markup, notation: string): Markup {
  if (notation === "top" || notation === "bottom") return bar(base, notation === "top" ? "top" : "bot");
  const strikes = [
    notation.includes("horizontalstrike") && "strikeH",
    notation.includes("updiagonalstrike") && "strikeBLTR",
    notation.includes("downdiagonalstrike") && "strikeTLBR",
  ].filter((name) => name !== false);
  const flags = strikes.length > 0 ? ["hideTop", "hideBot", "hideLeft", "hideRight", ...strikes] : [];
  return xml`<m:borderBox><m:borderBoxPr>${flags.map((name) => xml`<m:${name} m:val="on"/>`)}</m:borderBoxPr>${base}</m:borderBox>`;
}

function multiscripts([base, ...scripts]: readonly XmlElement[]): Markup {
  let result = xml`${base && row([base])}`;
  let isBefore = false;
  for (let index = 0; index < scripts.length; index += 2) {
    if (localName(scripts[index]!) === "mprescripts") [isBefore, index] = [true, index + 1];
    const pair = xml`${place("sub", scripts[index])}${place("sup", scripts[index + 1])}`;
    result = isBefore
      ? xml`<m:sPre>${pair}<m:e>${result}</m:e></m:sPre>`
      : xml`<m:sSubSup><m:e>${result}</m:e>${pair}</m:sSubSup>`;
  }
  return result;
}

function matrix(rows: readonly XmlElement[]): Markup {
  const columns = rows.reduce((most, { children }) => Math.max(most, children.length), 1);
  const cellsOf = ({ children }: XmlElement): Markup[] =>
    Array.from({ length: columns }, (_, index) => place("e", children[index]));
  return rows.length === 0 ? xml`` : xml`<m:m>${rows.map((each) => xml`<m:mr>${cellsOf(each)}</m:mr>`)}</m:m>`;
}

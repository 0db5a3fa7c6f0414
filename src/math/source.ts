import temml from "temml";
import { invalidArgument, SlidewrightError } from "../errors.js";
import { DEFAULT_LIMITS } from "../opc/limits.js";
import { DOCUMENT_SCOPE } from "../opc/namespaces.js";
import { string } from "../schema/codecs.js";
import { checkOptions } from "../schema/options.js";
import { XmlDocument } from "../xml/document.js";
import type { XmlElement } from "../xml/element.js";
import { localName } from "./from-mathml.js";

/** An equation in LaTeX, without its dollar signs, or in presentation MathML. */
export type EquationSource = { readonly latex: string } | { readonly mathml: string };

/** The `math` element that a caller's equation stands for. */
export function parseEquation(source: EquationSource, isDisplay: boolean): XmlElement {
  const { latex, mathml } = checkOptions<{ latex?: string; mathml?: string }>(source, ["latex", "mathml"]);
  if ((latex === undefined) === (mathml === undefined))
    throw invalidArgument("equation", source, "{ latex } or { mathml }");
  const text = string.write(latex ?? mathml, latex === undefined ? "mathml" : "latex");
  let root: XmlElement;
  try {
    const markup =
      latex === undefined
        ? text
        : temml.renderToString(text, { displayMode: isDisplay, throwOnError: true, xml: true });
    root = new XmlDocument(markup, "It", DOCUMENT_SCOPE, DEFAULT_LIMITS).root;
  } catch (cause) {
    const reason = (cause as Error).message.trim().split("\n")[0]!;
    throw new SlidewrightError("INVALID_ARGUMENT", `The equation cannot be read. ${reason}`, { cause });
  }
  if (localName(root) !== "math") throw invalidArgument("mathml", mathml, "a <math> element");
  return root;
}

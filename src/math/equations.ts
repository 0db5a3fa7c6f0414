import { invalidArgument, refusal } from "../errors.js";
import { xml } from "../opc/markup.js";
import { AutoShape } from "../shapes/auto-shape.js";
import { Paragraph } from "../text/paragraph.js";
import { TextFrame } from "../text/text-frame.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { renewFallback, wrapForEquations } from "./fallback.js";
import { officeMath } from "./from-mathml.js";
import { type EquationSource, parseEquation } from "./source.js";
import { mathMl } from "./to-mathml.js";

/** What can hold equations: a shape, the text frame of a shape or cell, or one of its paragraphs. */
export type EquationHolder = AutoShape | TextFrame | Paragraph;

/** The equations in some text, in order, each as a MathML `math` element. */
export function readEquations(holder: EquationHolder): string[] {
  return checkedHolder(holder).slot.find()?.descendants("m:oMath").map(mathMl) ?? [];
}

/**
 * Adds an equation that PowerPoint can edit, and returns its paragraph. A shape or text frame gets it centred on a line
 * of its own, after its text; a paragraph gets it in line, at its end.
 *
 * @example
 * ```ts
 * addEquation(shape, { latex: String.raw`e^{i\pi} + 1 = 0` });
 * ```
 */
export function addEquation(holder: EquationHolder, equation: EquationSource): Paragraph {
  const target = checkedHolder(holder);
  const isInline = target instanceof Paragraph;
  const content = officeMath(parseEquation(equation, !isInline));
  if (content.text === "") throw invalidArgument("equation", equation, "an equation that is not empty");
  const math = xml`<m:oMath>${content}</m:oMath>`;
  const centred = xml`<m:oMathPara><m:oMathParaPr><m:jc m:val="centerGroup"/></m:oMathParaPr>${math}</m:oMathPara>`;
  return atomically(() => {
    const paragraph = target instanceof Paragraph ? target : freeParagraph(target);
    const element = paragraph.slot.ensure();
    const shape = shapeAround(element);
    wrapForEquations(shape);
    const position = element.child("a:endParaRPr")?.position ?? element.children.length;
    element.insertAt(position, xml`<a14:m>${isInline ? math : centred}</a14:m>`.stamp());
    renewFallback(shape);
    return paragraph;
  });
}

function checkedHolder(holder: unknown): TextFrame | Paragraph {
  if (holder instanceof AutoShape) return holder.textFrame;
  if (holder instanceof TextFrame || holder instanceof Paragraph) return holder;
  throw invalidArgument("holder", holder, "an auto shape, a text frame or a paragraph");
}

function freeParagraph({ paragraphs }: TextFrame): Paragraph {
  const last = paragraphs.at(-1);
  return last?.text === "" ? last : paragraphs.add();
}

function shapeAround(paragraph: XmlElement): XmlElement {
  const shape = paragraph.closest("p:sp") ?? paragraph.closest("p:graphicFrame");
  if (shape) return shape;
  throw refusal("Only the text of a shape or a table can take an equation.");
}

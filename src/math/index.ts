/**
 * Reads equations as MathML, and adds them from MathML or LaTeX.
 * @packageDocumentation
 */
export { addEquation, type EquationHolder, readEquations } from "./equations.js";
export type { EquationSource } from "./source.js";

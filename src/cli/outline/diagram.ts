import { SlidewrightError, type SmartArt } from "../../index.js";

export interface NodeOutline {
  readonly text: string;
  /** The depth in the diagram, from 0. */
  readonly level: number;
}

/** The nodes of a diagram, each before its children, or `undefined` where it is damaged. */
export function diagramOutline(diagram: SmartArt): NodeOutline[] | undefined {
  try {
    return diagram.allNodes.map(({ text, level }) => ({ text, level }));
  } catch (error) {
    if (error instanceof SlidewrightError && error.part && error.code !== "LIMIT_EXCEEDED") return undefined;
    throw error;
  }
}

import { ANGLE_UNIT, EMU_PER_POINT } from "../../schema/units.js";
import type { GeometryDefinition } from "./definition.js";
import { Guides } from "./formulas.js";
import { type GeometryPath, pathFillMode } from "./geometry-path.js";
import { tracePath } from "./trace.js";

export interface ConnectionSite {
  readonly x: number;
  readonly y: number;
  /** The way that a connector leaves, in degrees clockwise from the right. */
  readonly angle: number;
}

/** A geometry at a size. Everything is in points from the top left corner of the unrotated, unflipped shape. */
export class Outline {
  private readonly guides: Guides;

  constructor(
    private readonly definition: GeometryDefinition,
    private readonly width: number,
    private readonly height: number,
  ) {
    this.guides = new Guides(width * EMU_PER_POINT, height * EMU_PER_POINT);
    this.guides.define(definition.adjustments).define(definition.guides);
  }

  paths(): GeometryPath[] {
    const scale = (size: number, space: number): number => (space >= 1 ? size / space : 1 / EMU_PER_POINT);
    return this.definition.paths.map(({ steps, width, height, fill, stroke }) => ({
      commands: tracePath(steps, this.guides, scale(this.width, width), scale(this.height, height)),
      fillMode: pathFillMode.read(fill) ?? "norm",
      stroke,
    }));
  }

  textRectangle(): { x: number; y: number; width: number; height: number } {
    const [left = 0, top = 0, right = 0, bottom = 0] = this.definition.textRectangle.map((side) => this.points(side));
    const [width, height] = [Math.abs(right - left), Math.abs(bottom - top)];
    return { x: Math.min(left, right), y: Math.min(top, bottom), width, height };
  }

  sites(): ConnectionSite[] {
    return this.definition.sites.map(([angle, x, y]) => ({
      x: this.points(x),
      y: this.points(y),
      angle: this.guides.get(angle) / ANGLE_UNIT,
    }));
  }

  private points(token: string | undefined): number {
    return this.guides.get(token) / EMU_PER_POINT;
  }
}

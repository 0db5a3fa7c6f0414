// Turns the steps of a path into lines and cubic curves.
import type { Tokens } from "./definition.js";
import { type Guides, RADIANS_PER_UNIT } from "./formulas.js";
import type { PathCommand } from "./geometry-path.js";

const TURN = 2 * Math.PI;

/** The commands of a path, whose coordinates are multiplied by the two scales. */
export function tracePath(steps: readonly Tokens[], guides: Guides, scaleX: number, scaleY: number): PathCommand[] {
  const pen = new Pen(scaleX, scaleY);
  for (const [letter, ...tokens] of steps) {
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = tokens.map((token) => guides.get(token));
    if (letter === "M") pen.moveTo(a, b);
    else if (letter === "L") pen.lineTo(a, b);
    else if (letter === "Q") pen.quadraticTo(a, b, c, d);
    else if (letter === "C") pen.cubicTo(a, b, c, d, e, f);
    else if (letter === "A") pen.arcTo(Math.abs(a), Math.abs(b), c * RADIANS_PER_UNIT, d * RADIANS_PER_UNIT);
    else pen.close();
  }
  return pen.commands;
}

class Pen {
  readonly commands: PathCommand[] = [];
  private x = 0;
  private y = 0;
  private start: readonly [number, number] = [0, 0];

  constructor(
    private readonly scaleX: number,
    private readonly scaleY: number,
  ) {}

  moveTo(x: number, y: number): void {
    this.start = [x, y];
    this.commands.push({ type: "moveTo", ...this.advance(x, y) });
  }

  lineTo(x: number, y: number): void {
    // Some producers open a path with a line, and mean its first point.
    if (this.commands.length === 0) this.moveTo(x, y);
    else this.commands.push({ type: "lineTo", ...this.advance(x, y) });
  }

  quadraticTo(x1: number, y1: number, x: number, y: number): void {
    this.cubicTo((this.x + 2 * x1) / 3, (this.y + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    if (this.commands.length === 0) this.moveTo(0, 0);
    const { scaleX, scaleY } = this;
    const controls = { x1: x1 * scaleX, y1: y1 * scaleY, x2: x2 * scaleX, y2: y2 * scaleY };
    this.commands.push({ type: "cubicTo", ...controls, ...this.advance(x, y) });
  }

  /** The angles are those seen from the centre, which on an ellipse are not those of its parametric form. */
  arcTo(radiusX: number, radiusY: number, startAngle: number, sweepAngle: number): void {
    const first = parameterAt(startAngle % TURN, radiusX, radiusY);
    const last = parameterAt((startAngle % TURN) + Math.max(-TURN, Math.min(TURN, sweepAngle)), radiusX, radiusY);
    const pieces = Math.ceil(Math.abs(last - first) / (TURN / 4) - 1e-9);
    const step = (last - first) / pieces;
    const reach = (4 / 3) * Math.tan(step / 4);
    for (let piece = 0; piece < pieces; piece++) {
      const from = first + piece * step;
      const to = from + step;
      const x = this.x + radiusX * (Math.cos(to) - Math.cos(from));
      const y = this.y + radiusY * (Math.sin(to) - Math.sin(from));
      const [x1, y1] = [this.x - reach * radiusX * Math.sin(from), this.y + reach * radiusY * Math.cos(from)];
      this.cubicTo(x1, y1, x + reach * radiusX * Math.sin(to), y - reach * radiusY * Math.cos(to), x, y);
    }
  }

  close(): void {
    if (this.commands.length > 0) this.commands.push({ type: "close" });
    [this.x, this.y] = this.start;
  }

  private advance(x: number, y: number): { x: number; y: number } {
    this.x = x;
    this.y = y;
    return { x: x * this.scaleX, y: y * this.scaleY };
  }
}

/** The ellipse's parameter at an angle, in the same turn as that angle. */
function parameterAt(angle: number, radiusX: number, radiusY: number): number {
  if (radiusX === 0 || radiusY === 0) return angle;
  const parameter = Math.atan2(radiusX * Math.sin(angle), radiusY * Math.cos(angle));
  return parameter + TURN * Math.round((angle - parameter) / TURN);
}

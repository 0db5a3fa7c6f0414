/** Left, top, right and bottom edges, in percent of the slide's width and height. */
export type Area = readonly [left: number, top: number, right: number, bottom: number];

const DESIGN_WIDTH = 12192000;
const DESIGN_HEIGHT = 6858000;
const EMU_PER_POINT = 12700;

/** Fits the design, which is drawn for 960 x 540 points, to a slide of any size. */
export class Page {
  readonly #width: number;
  readonly #height: number;
  readonly #scale: number;

  /** The size is in EMU. */
  constructor(size: { width: number; height: number }) {
    this.#width = size.width;
    this.#height = size.height;
    // Type follows the slide's area, but on a banner or a column the short side has to hold it.
    const byArea = Math.sqrt((size.width * size.height) / (DESIGN_WIDTH * DESIGN_HEIGHT));
    this.#scale = Math.min(byArea, size.height / DESIGN_HEIGHT, (0.8 * size.width) / DESIGN_HEIGHT);
  }

  /** A length of the design, given in points, in EMU. */
  length(points: number): number {
    return Math.round(points * this.#scale * EMU_PER_POINT);
  }

  /** A font size of the design, given in points, in hundredths of a point: whole points, and at least one. */
  fontSize(points: number): number {
    return Math.max(1, Math.round(points * this.#scale)) * 100;
  }

  /** The `a:xfrm` element of an area. */
  transform([left, top, right, bottom]: Area): string {
    const x = (percent: number): number => Math.round((this.#width * percent) / 100);
    const y = (percent: number): number => Math.round((this.#height * percent) / 100);
    const extent = `<a:ext cx="${x(right) - x(left)}" cy="${y(bottom) - y(top)}"/>`;
    return `<a:xfrm><a:off x="${x(left)}" y="${y(top)}"/>${extent}</a:xfrm>`;
  }
}

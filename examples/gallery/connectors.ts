import { type AutoShape, type Presentation, ShapeType, type Slide } from "slidewright";
import { addTitledSlide } from "./titled-slide.js";

/** Connectors between every pair of sites, in every direction, and on rotated shapes. */
export function addConnectorPages(pres: Presentation): void {
  addSitePairs(addTitledSlide(pres, "Bent connectors between all sites"), ShapeType.BentConnector3, 30);
  addSitePairs(addTitledSlide(pres, "Bent connectors between shapes in a row"), ShapeType.BentConnector3, 0);
  addSitePairs(addTitledSlide(pres, "Curved connectors between all sites"), ShapeType.CurvedConnector3, 30);
  const slide = addTitledSlide(pres, "Connectors on rotated shapes");
  for (const [column, type] of (["straightConnector1", "bentConnector3", "curvedConnector3"] as const).entries()) {
    const [x, y] = [180 + column * 300, 320];
    const hub = slide.shapes.addAutoShape(ShapeType.Ellipse, x - 30, y - 30, 60, 60);
    for (let site = 0; site < 8; site++) {
      const angle = ((-75 - site * 45) * Math.PI) / 180;
      const [left, top] = [x + 115 * Math.cos(angle) - 18, y + 150 * Math.sin(angle) - 12];
      const spoke = slide.shapes.addAutoShape(ShapeType.Rectangle, left, top, 36, 24);
      connect(slide, type, hub, site, spoke, 2);
      spoke.rotation = (375 - site * 45) % 360;
    }
  }
}

function addSitePairs(slide: Slide, type: ShapeType, drop: number): void {
  for (let from = 0; from < 4; from++) {
    for (let to = 0; to < 4; to++) {
      const [x, y] = [90 + to * 215, 145 + from * 98];
      const start = slide.shapes.addAutoShape(ShapeType.Rectangle, x, y, 44, 20);
      const end = slide.shapes.addAutoShape(ShapeType.RoundCornerRectangle, x + 90, y + drop, 44, 20);
      connect(slide, type, start, from, end, to);
    }
  }
}

function connect(slide: Slide, type: ShapeType, start: AutoShape, from: number, end: AutoShape, to: number): void {
  slide.shapes.addConnector(type, 0, 0, 10, 10).set({
    startShapeConnectedTo: start,
    startShapeConnectionSiteIndex: from,
    endShapeConnectedTo: end,
    endShapeConnectionSiteIndex: to,
    lineFormat: { endArrowheadStyle: "triangle" },
  });
}

import { type Presentation, ShapeType } from "slidewright";
import { addTitledSlide } from "./titled-slide.js";

const COLUMNS = 12;
const PER_PAGE = 4 * COLUMNS;

/** Every preset with its name, then adjusted presets and custom outlines. */
export function addPresetPages(pres: Presentation): void {
  const types = [...new Set(Object.values(ShapeType))].filter((type) => type !== undefined && type !== "custom");
  for (let first = 0; first < types.length; first += PER_PAGE) {
    const page = types.slice(first, first + PER_PAGE);
    const { shapes } = addTitledSlide(pres, `Preset shapes ${first + 1} to ${first + page.length}`);
    for (const [index, type] of page.entries()) {
      const [x, y] = [36 + (index % COLUMNS) * 75, 135 + Math.floor(index / COLUMNS) * 96];
      shapes.addAutoShape(type, x + 12, y, 50, 42);
      const label = shapes.addTextBox(x, y + 52, 74, 30, type.replace(/(?<=[a-z])(?=[A-Z])/g, " ")).textFrame;
      for (const paragraph of label.paragraphs) {
        paragraph.paragraphFormat.alignment = "ctr";
        for (const portion of paragraph.portions) portion.portionFormat.fontHeight = 8;
      }
    }
  }
  addOutlinePage(pres);
}

function addOutlinePage(pres: Presentation): void {
  const { shapes } = addTitledSlide(pres, "Adjustments and custom outlines");
  for (let step = 0; step < 6; step++) {
    const x = 70 + step * 140;
    shapes.addAutoShape("roundRect", x, 140, 120, 70).adjustments.get(0).rawValue = step * 10_000;
    shapes.addAutoShape("pie", x, 230, 120, 80).adjustments.get(1).rawValue = (step + 1) * 50 * 60_000;
  }
  shapes.addAutoShape("rect", 70, 350, 200, 140).geometryPaths = [
    {
      commands: [
        { type: "moveTo", x: 0, y: 70 },
        { type: "arcTo", radiusX: 100, radiusY: 70, startAngle: 180, sweepAngle: 180 },
        { type: "lineTo", x: 100, y: 140 },
        { type: "close" },
      ],
    },
  ];
  shapes.addAutoShape("rect", 310, 350, 200, 140).geometryPaths = [
    {
      fillMode: "none",
      commands: [
        { type: "moveTo", x: 0, y: 70 },
        { type: "cubicTo", x1: 70, y1: -100, x2: 130, y2: 240, x: 200, y: 70 },
      ],
    },
  ];
  const heart = shapes.addAutoShape("heart", 550, 350, 140, 140);
  shapes.addAutoShape("rect", 730, 350, 140, 140).geometryPaths = heart.geometryPaths;
}

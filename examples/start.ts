// Builds a deck, opens it again, edits it, draws it, and says where it is.
import { mkdir, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { Presentation, ShapeType } from "slidewright";
import { renderPng } from "slidewright/render";

await mkdir("out", { recursive: true });
const path = resolve("out", "start.pptx");

// A new deck is 960 x 540 points, with one blank slide.
const created = new Presentation();
const { shapes } = created.slides.get(0);

const heading = shapes.addTextBox(60, 60, 840, 70, "A draft");
heading.name = "Heading";
const headingFormat = heading.textFrame.paragraphs.get(0).portions.get(0).portionFormat;
headingFormat.fontHeight = 40;
headingFormat.fontBold = true;

["Create", "Reopen", "Edit"].forEach((label, index) => {
  const step = shapes.addAutoShape(ShapeType.Chevron, 60 + index * 280, 220, 280, 120);
  step.name = label;
  step.textFrame.text = label;
});
await created.save(path);

// Assigning text keeps its formatting, and what is not edited is saved byte for byte.
const opened = await Presentation.open(path);
for (const shape of opened.slides.get(0).shapes) {
  if (shape.kind !== "autoShape") continue;
  if (shape.name === "Heading") shape.textFrame.text = "Made with Slidewright";
  if (shape.name === "Edit") shape.fillFormat.solidFillColor.color = "#1E7B4F";
}
await opened.save(path);

const picture = resolve("out", "start.png");
await writeFile(picture, await renderPng(opened.slides.get(0), { width: 1280 }));

console.log(`Created, reopened and edited ${path}`);
console.log(`Drew its slide in ${picture}`);

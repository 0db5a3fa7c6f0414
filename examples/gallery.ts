// Builds a deck that shows what can be put on a slide.
import { Presentation } from "slidewright";
import { addChartPages } from "./gallery/charts.js";
import { addConnectorPages } from "./gallery/connectors.js";
import { addFormatPages } from "./gallery/formats.js";
import { addPicturePages } from "./gallery/pictures.js";
import { addPresetPages } from "./gallery/presets.js";
import { addTablePages } from "./gallery/tables.js";
import { addTextPages } from "./gallery/text.js";

const pres = new Presentation();
for (const addPages of [
  addPresetPages,
  addFormatPages,
  addTextPages,
  addTablePages,
  addChartPages,
  addConnectorPages,
  addPicturePages,
]) {
  addPages(pres);
}
pres.slides.removeAt(0);
await pres.save("gallery.pptx");

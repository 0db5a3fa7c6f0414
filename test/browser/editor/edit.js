import { Presentation, ShapeType, SlidewrightError } from "slidewright";

export async function edit(file) {
  try {
    const deck = await Presentation.open(file);
    deck.replaceText("Draft", "Geprüft ✓");
    deck.slides.get(0).shapes.addAutoShape(ShapeType.Ellipse, 50, 150, 100, 100);
    deck.slides
      .get(0)
      .shapes.addTable(200, 150, [100, 100], [30])
      .setData([["Tea", 120]]);
    return { blob: await deck.toBlob() };
  } catch (error) {
    if (!(error instanceof SlidewrightError)) throw error;
    return { code: error.code };
  }
}

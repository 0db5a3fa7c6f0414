import { AutoShape, type Presentation, type Slide, SlideLayoutType } from "slidewright";

/** Adds a Title Only slide. */
export function addTitledSlide(pres: Presentation, title: string): Slide {
  const slide = pres.slides.addEmptySlide(pres.layoutSlides.getByType(SlideLayoutType.TitleOnly));
  const placeholder = slide.shapes.get(0);
  if (placeholder instanceof AutoShape) placeholder.textFrame.text = title;
  return slide;
}

import { ChartType, EffectType, Presentation, type Slide } from "slidewright";
import { afterEach, describe, expect, it, vi } from "vitest";
import { XmlElement } from "../../src/xml/element.js";
import { tentatively } from "../../src/xml/transaction.js";

interface List {
  readonly length: number;
  get(index: number): unknown;
  toArray(): unknown[];
}

const box = (slide: Slide) => slide.shapes.addTextBox(0, 0, 9, 9);

/** Each gives a collection, and a way to add one item to it. */
const COLLECTIONS: Record<string, (slide: Slide) => [List, () => unknown]> = {
  shapes: (slide) => [slide.shapes, () => box(slide)],
  effects(slide) {
    const { mainSequence } = slide.timeline;
    return [mainSequence, () => mainSequence.addEffect(box(slide), EffectType.Fade)];
  },
  "interactive sequences"(slide) {
    const sequences = slide.timeline.interactiveSequences;
    return [sequences, () => sequences.add(box(slide)).addEffect(box(slide), EffectType.Fade)];
  },
  placeholders({ presentation }) {
    const slide = presentation.slides.addEmptySlide(presentation.layoutSlides.get(1));
    return [slide.placeholders, () => slide.shapes.addClone(slide.shapes.get(0))];
  },
  replies(slide) {
    const author = slide.presentation.commentAuthors.addAuthor("Reviewer", "R");
    const comment = author.comments.addComment("Why?", slide);
    return [comment.replies, () => comment.addReply(author, "Because.")];
  },
  series(slide) {
    const dataOf = (length: number) => ({
      categories: ["A"],
      series: Array.from({ length }, (_, index) => ({ name: `S${index}`, values: [1] })),
    });
    const chart = slide.shapes.addChart(ChartType.Line, 0, 0, 99, 99, dataOf(1));
    return [chart.series, () => chart.setData(dataOf(chart.series.length + 1))];
  },
};

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(COLLECTIONS))("%s", (_, make) => {
  const fresh = () => make(new Presentation().slides.get(0));

  it("are indexed in a loop without rescanning", () => {
    const [list, add] = fresh();
    const looksFor = (count: number) => {
      while (list.length < count) add();
      const spies = [
        vi.spyOn(XmlElement.prototype, "outline", "get"),
        vi.spyOn(XmlElement.prototype, "children", "get"),
        vi.spyOn(XmlElement.prototype, "attr"),
      ];
      for (let index = 0; index < list.length; index++) list.get(index);
      const looks = spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
      vi.restoreAllMocks();
      return looks;
    };
    const few = looksFor(10);
    expect(looksFor(40)).toBeLessThanOrEqual(few * 5);
  });

  it("follow an edit and its undoing, and give arrays of the caller's own", () => {
    const [list, add] = fresh();
    add();
    const before = list.toArray();
    list.toArray().pop();
    expect(tentatively(() => (add(), list.length))).toBe(before.length + 1);
    expect(list.toArray().map((item) => before.indexOf(item))).toEqual([...before.keys()]);
  });
});

import { type Hyperlink, Presentation } from "slidewright";
import { describe, expect, it } from "vitest";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, relationshipsOf, slideXml } from "../support/index.js";
import { frameOf } from "./support.js";

const targets = (bytes: Uint8Array) =>
  new Map(relationshipsOf(bytes, "ppt/slides/slide1.xml").map(({ id, target }) => [id, target]));

describe("links", () => {
  it("of every kind are stored as PowerPoint has them, and read back", async () => {
    const { pres, frame } = await frameOf("<a:p/>");
    const url = 'https://example.com/a b/ü?q=R&D <"x">';
    const cases: [Hyperlink, action: string | undefined, target?: string][] = [
      [{ url, tooltip: 'R&D <"x">' }, undefined, url],
      [{ slide: pres.slides.addEmptySlide() }, "hlinksldjump", "ppt/slides/slide2.xml"],
      [{ action: "lastSlideViewed" }, "hlinkshowjump?jump=lastslideviewed"],
      [{ action: "endShow" }, "hlinkshowjump?jump=endshow"],
      [{ action: "none" }, "noaction"],
      [{ action: "file", path: "My notes.txt" }, "hlinkfile", "My notes.txt"],
      [{ action: "program", path: "run.exe" }, "program", "run.exe"],
      [
        { action: "presentation", path: "b.pptx", slideIndex: 2, slideTitle: "T" },
        "hlinkpres?slideindex=2&slidetitle=T",
        "b.pptx",
      ],
      [{ action: "macro", name: "Go" }, "macro?name=Go"],
      [{ action: "oleVerb", verb: 0 }, "ole?verb=0"],
      [{ action: "other", command: "ppaction://new" }, "new"],
    ];
    for (const [link] of cases) {
      const format = frame.paragraphs.get(0).portions.add("x").portionFormat;
      format.set({ hyperlinkMouseOver: link, hyperlinkClick: link });
      expect([format.hyperlinkClick, format.hyperlinkMouseOver]).toEqual([link, link]);
      expect(Object.isFrozen(format.hyperlinkClick)).toBe(true);
    }
    const bytes = await expectSound(pres);
    const saved = slideXml(bytes).findAll("a:hlinkClick");
    expect(saved.map(({ attributes }) => [attributes.action, targets(bytes).get(attributes["r:id"]!)])).toEqual(
      cases.map(([, action, target]) => [action && `ppaction://${action}`, target]),
    );
  });

  it("leave no address behind", async () => {
    const { pres, frame } = await frameOf("<a:p/>");
    const format = frame.paragraphs.get(0).portions.add("x").portionFormat;
    format.hyperlinkClick = "https://example.com/";
    format.hyperlinkClick = undefined;
    expect([...targets(await pres.toBytes()).values()]).not.toContain("https://example.com/");
  });

  it("change nothing when assigned back or refused", async () => {
    const { pres, frame, bytes } = await frameOf(
      '<a:p><a:r><a:rPr><a:hlinkClick r:id="" action="ppaction://customshow?id=0&amp;return=true" highlightClick="1"/></a:rPr><a:t>a</a:t></a:r></a:p>',
    );
    const format = frame.paragraphs.get(0).portions.get(0).portionFormat;
    const link = format.hyperlinkClick;
    expect(link).toEqual({ action: "customShow", showId: 0, returnAfter: true });
    format.hyperlinkClick = link;
    const slide = new Presentation().slides.get(0);
    const layout = pres.layoutSlides.get(0);
    for (const bad of [
      "",
      "http://",
      null,
      {},
      { slide },
      { slide: layout },
      { action: "up" },
      { url: "a", tip: "" },
      { action: "customShow", showId: 7 },
    ]) {
      expect(() => (format.hyperlinkClick = bad as never)).toThrow(failsWith("INVALID_ARGUMENT"));
    }
    expect(changedParts(bytes, await pres.toBytes())).toEqual([]);
  });
});

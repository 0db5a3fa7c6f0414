// What Chromium makes of the renderer's SVG and HTML.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Page } from "playwright-core";
import { Presentation } from "slidewright";
import { rasterizeSvg, renderHtml, renderPng, renderSvg } from "slidewright/render";
import { expect, it } from "vitest";
import { translation } from "../../src/drawing/matrix.js";
import { rasterize } from "../../src/render/canvas/paint-scene.js";
import type { SceneNode } from "../../src/render/scene/scene.js";
import { svgDocument } from "../../src/render/svg/render-svg.js";
import { pixelsOf, SAMPLES, SIDE, wrongPoints } from "../render/canvas-samples.js";
import { png } from "../support/images.js";
import { inScratchFolder } from "../support/scratch.js";
import { onSite } from "./harness.js";
import { difference } from "./pictures.js";

type Open = (name: string, content: string) => Promise<unknown>;

function withPage(use: (page: Page, open: Open, origin: string) => Promise<void>) {
  return inScratchFolder((folder) =>
    onSite(folder, (page, origin) => {
      const open: Open = (name, content) => {
        writeFileSync(join(folder, name), content);
        return page.goto(`${origin}/${name}`);
      };
      return use(page, open, origin);
    }),
  );
}

it("draws SVG as the canvas does", () =>
  withPage(async (page, open) => {
    const samples = Object.entries(SAMPLES);
    const size = { width: samples.length * SIDE, height: SIDE };
    const nodes = samples.map(([, { nodes }], at): SceneNode => ({
      kind: "group",
      transform: translation(at * SIDE, 0),
      children: nodes,
    }));
    await page.setViewportSize(size);
    await open("samples.svg", svgDocument({ ...size, nodes }, size, ""));
    const shot = await page.screenshot();
    const { at } = await pixelsOf(shot);
    samples.forEach(([name, sample], index) => expect.soft(wrongPoints(sample, at, index * SIDE), name).toEqual([]));
    expect(await difference(shot, (await rasterize(nodes, { x: 0, y: 0, ...size }, 1)).bytes)).toBeLessThan(0.002);

    const deck = new Presentation();
    const slide = deck.slides.get(0);
    slide.shapes.addTextBox(40, 20, 880, 200, "The quick brown fox jumps over the lazy dog. ".repeat(12));
    slide.shapes.addAutoShape("star5", 40, 280, 200, 200).rotation = 20;
    slide.shapes.addPictureFrame("ellipse", 300, 280, 300, 200, deck.images.addImage(png()));
    await page.setViewportSize({ width: 1280, height: 720 });
    await open("slide.svg", await renderSvg(slide));
    expect(await difference(await page.screenshot(), await renderPng(slide))).toBeLessThan(0.002);
  }));

it("gives a page with selectable text, keys, links and a sheet for each slide", () =>
  withPage(async (page, open, origin) => {
    const deck = new Presentation();
    const [first, second, third] = [deck.slides.get(0), deck.slides.addEmptySlide(), deck.slides.addEmptySlide()];
    first.shapes.addTextBox(50, 50, 600, 80, "Quarterly results\nSecond line");
    first.shapes.addTextBox(50, 200, 200, 40, "Jump").hyperlinkClick = { slide: third };
    third.shapes.addTextBox(50, 200, 200, 40, "Web").hyperlinkClick = { url: `${origin}/deck.html#slide-2` };
    second.notesSlideManager.addNotesSlide().notesTextFrame.text = "Breathe";
    await open("deck.html", await renderHtml(deck));
    const shown = () =>
      page.evaluate(() => document.elementFromPoint(innerWidth / 2, innerHeight / 2)!.closest("section")!.id);
    const selection = () => page.evaluate(() => getSelection()!.toString().trim());

    await page.getByText("Quarterly results").dblclick({ position: { x: 20, y: 10 } });
    expect(await selection()).toBe("Quarterly");
    await page.keyboard.press("ControlOrMeta+a");
    expect(await selection()).toMatch(/^Quarterly results\nSecond line\n/);

    for (const [key, slide] of [
      ["ArrowRight", 2],
      ["Space", 3],
      ["PageUp", 2],
      ["Home", 1],
      ["End", 3],
      ["Home", 1],
    ] as const) {
      await page.keyboard.press(key);
      expect(await shown(), key).toBe(`slide-${slide}`);
    }
    await page.locator("#slide-1 svg a").first().click();
    expect(await shown()).toBe("slide-3");
    const [opened] = await Promise.all([
      page.context().waitForEvent("page"),
      page.locator("#slide-3 svg a").first().click(),
    ]);
    await opened.waitForURL(`${origin}/deck.html#slide-2`);
    expect(await opened.getByLabel("Notes").innerText()).toBe("Breathe");

    const printed = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
    expect(printed.match(/\/MediaBox \[0 0 960 540\]/g)).toHaveLength(3);
  }));

it("runs no script and fetches nothing, whatever the deck holds", () =>
  withPage(async (page, open, origin) => {
    const [script, bait] = ["console.log('ran')", `${origin}/fetched`];
    const text = `"'></text></title></svg><script>${script}</script><img src="${bait}" onerror="${script}">`;
    const deck = new Presentation();
    const slide = deck.slides.get(0);
    deck.documentProperties.title = text;
    slide.notesSlideManager.addNotesSlide().notesTextFrame.text = text;
    const box = slide.shapes.addTextBox(0, 0, 900, 100, text);
    box.name = box.alternativeText = box.textFrame.paragraphs.get(0).portions.get(0).portionFormat.latinFont = text;
    slide.shapes.addAutoShape("rect", 0, 300, 960, 240).hyperlinkClick = { url: "https://replaced.invalid/" };
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40" onload="${script}"><script>${script}</script><style>@import url(${bait});</style><image href="${bait}" width="9" height="9"/><rect width="20" height="20"/></svg>`;
    const image = deck.images.addImage(new TextEncoder().encode(svg), { fallback: await rasterizeSvg(svg) });
    slide.shapes.addPictureFrame("rect", 0, 150, 100, 100, image);
    // The library refuses to write such a link.
    const parts = unzipSync(await deck.toBytes());
    const rels = "ppt/slides/_rels/slide1.xml.rels";
    parts[rels] = strToU8(strFromU8(parts[rels]!).replace("https://replaced.invalid/", `javascript:${script}`));
    expect(strFromU8(parts[rels])).toContain("javascript:");
    const hostile = await Presentation.open(zipSync(parts));

    const [html, picture] = [await renderHtml(hostile), await renderSvg(hostile.slides.get(0))];
    const [requests, messages]: [string[], string[]] = [[], []];
    page.on("request", (request) => requests.push(request.url()));
    page.on("console", (message) => messages.push(message.text()));
    // The markup must be safe by itself, so it is also tried with no policy.
    const files = {
      "a.html": html,
      "b.html": html.replace(/<meta http-equiv="Content[^>]*>/, ""),
      "c.svg": picture,
      "d.html": picture,
    };
    for (const [name, content] of Object.entries(files)) {
      await open(name, content);
      await page.mouse.click(640, 560);
      expect((await page.locator("text").allTextContents()).join("").replaceAll(" ", "")).toBe(
        text.replaceAll(" ", ""),
      );
      expect(
        await page.locator("svg :is(script, style, foreignObject, a), img, [onerror], [onload]").count(),
        name,
      ).toBe(0);
    }
    expect(requests.filter((url) => !/^data:|favicon/.test(url))).toEqual(
      Object.keys(files).map((name) => `${origin}/${name}`),
    );
    expect(messages.filter((message) => !message.includes("404"))).toEqual([]);
  }));

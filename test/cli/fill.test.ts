import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { run } from "../../src/cli/run.js";
import { Presentation } from "../../src/index.js";
import { expectSound, inScratchFolder, partText, relationshipsOf, slidePartNames } from "../support/index.js";

function deckOf(...texts: string[]) {
  const deck = new Presentation();
  deck.slides.clear();
  const boxes = texts.map((each) => deck.slides.addEmptySlide().shapes.addTextBox(10, 10, 400, 50, each));
  return { deck, boxes };
}

/** Fills from standard input, and returns every deck in the scratch folder but the template. */
function fill(template: Presentation, data: string, output: string, ...flags: string[]) {
  return inScratchFolder(async (folder) => {
    const path = join(folder, "t.pptx");
    await writeFile(path, await template.toBytes());
    const [stdout, stderr] = [new PassThrough(), new PassThrough()];
    const said = Promise.all([text(stdout), text(stderr)]);
    const stdin = Readable.from([Buffer.from(data)]);
    const status = await run(["fill", path, "-", "-o", `${folder}/${output}`, ...flags], {
      stdin,
      stdout,
      stderr,
      env: {},
    });
    stdout.end();
    stderr.end();
    const files: Record<string, Uint8Array> = {};
    for (const name of await readdir(folder, { recursive: true })) {
      if (name.endsWith(".pptx") && name !== "t.pptx") files[name] = await readFile(join(folder, name));
    }
    const [out, err] = await said;
    return { status, out, err, files };
  });
}

const paragraphsOf = (xml: string) => xml.match(/<a:p>.*?<\/a:p>/gs)!.map((each) => each.replace(/<.*?>/g, ""));
const textsOf = (deck: Uint8Array) => slidePartNames(deck).map((name) => paragraphsOf(partText(deck, name)).join("|"));

describe("fill", () => {
  it("fills every place once, and keeps links inside a set", async () => {
    const { deck, boxes } = deckOf("{{firm}}", "Hi {{ na", "{{#}} {{city}}", "End");
    const [cover, first, second] = deck.slides.toArray();
    boxes[1]!.textFrame.paragraphs.get(0).portions.add("me }}").portionFormat.hyperlinkClick = { slide: second! };
    boxes[0]!.hyperlinkClick = { slide: first! };
    boxes[1]!.alternativeText = "About {{city}}";
    boxes[2]!.hyperlinkClick = { slide: first! };
    boxes[1]!.hyperlinkClick = "https://example.com/?q=%7b%7bcity%7d%7d";
    second!.shapes.addGroupShape([boxes[2]!]);
    second!.shapes.addTable(10, 100, [100], [30]).cell(0, 0).textFrame.text = "{{City}}";
    first!.notesSlideManager.addNotesSlide().notesTextFrame.text = "Note {{city}}";
    cover!.layoutSlide.shapes.addTextBox(0, 0, 50, 50, "By {{firm}}");
    const data = 'firm,name,city\nAcme,$& {{city}},Oslo\nAcme,"A\nB",New York';

    const { status, files } = await fill(deck, data, "o.pptx", "--repeat", "2-3");
    const saved = await expectSound(files["o.pptx"]!);
    expect(status).toBe(0);
    expect(textsOf(saved)).toEqual([
      "Acme",
      "Hi $&amp; {{city}}",
      "1 Oslo|Oslo",
      "Hi A|B",
      "2 New York|New York",
      "End",
    ]);
    const names = slidePartNames(saved);
    const related = (index: number, type: string) =>
      relationshipsOf(saved, names[index]!)
        .filter((each) => each.type.endsWith(`/${type}`))
        .map(({ target }) => target);
    expect([0, 2, 4].map((index) => related(index, "slide"))).toEqual([[names[1]], [names[1]], [names[3]]]);
    expect(related(3, "hyperlink")).toEqual(["https://example.com/?q=New%20York"]);
    expect(partText(saved, names[3]!)).toContain('descr="About New York"');
    expect(partText(saved, related(3, "notesSlide")[0]!)).toContain("Note New York");
    expect(partText(saved, related(0, "slideLayout")[0]!)).toContain("By Acme");
  });

  it("repeats each run of tagged slides where it stands", async () => {
    const { files } = await fill(deckOf("a{{n}}", "-", "b{{n}}").deck, "n\n1\n2", "o.pptx", "--repeat", "tagged");
    expect(textsOf(files["o.pptx"]!)).toEqual(["a1", "a2", "-", "b1", "b2"]);
  });

  it("keeps names from data inside the folder and apart", async () => {
    const { status, err, files } = await fill(deckOf("{{n}}").deck, "n\n../x\nAda\nada\n..\nNUL", "out/{{n}}.pptx");
    expect(Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, textsOf(bytes)[0]]))).toEqual({
      "out/_x.pptx": "../x",
      "out/Ada.pptx": "Ada",
      "out/ada-2.pptx": "ada",
      "out/NUL_.pptx": "NUL",
    });
    expect(err).toMatch(/record 3 is .*ada-2/);
    expect(err).toContain("line 5: {{n}} has no value to name the file by");
    expect(status).toBe(3);
  });

  it.each([
    ["out/", [], ["out/t-1.pptx", "out/t-2.pptx"]],
    ["o.pptx", ["--mode", "decks"], ["o-1.pptx", "o-2.pptx"]],
    ["{{n}}/deck", [], ["a/deck.pptx", "b/deck.pptx"]],
  ])("names the decks for %s", async (output, flags, names) => {
    const { files } = await fill(deckOf("{{n}}").deck, "n\na\nb", output, ...flags);
    expect(names.map((name) => textsOf(files[name]!))).toEqual([["a"], ["b"]]);
  });

  it("reports a tag with no value", async () => {
    const { deck } = deckOf("{{a}}", "{{b}}");
    const data = '{"a":1,"b":2}\n{"a":3}';
    const { status, out, err, files } = await fill(deck, data, "o.pptx", "--json");
    expect(status).toBe(1);
    expect(err).toContain("{{b}} on slide 2 has no value in record 2 (line 2).");
    expect(JSON.parse(out)).toMatchObject({ missing: [{ tag: "b", slide: 2, records: [{ record: 2, line: 2 }] }] });
    expect(textsOf(files["o.pptx"]!)).toEqual(["1", "2", "3", "{{b}}"]);
    expect((await fill(deck, data, "o.pptx", "--allow-missing")).status).toBe(0);
    expect(textsOf((await fill(deck, data, "o.pptx", "--default", "?")).files["o.pptx"]!)[3]).toBe("?");
  });

  it("reports a value that a shared slide or a link cannot take", async () => {
    const { deck, boxes } = deckOf("{{a}}", "x");
    boxes[1]!.hyperlinkClick = "{{url}}";
    const { status, err } = await fill(deck, "a,url\n1,https://example.com\n2,http://a b", "o.pptx", "--repeat", "2");
    expect(status).toBe(1);
    expect(err).toContain("{{a}} on slide 1 is not on a repeated slide");
    expect(err).toContain("{{url}} on slide 2 does not make a valid link address in record 2");
  });

  it("writes nothing for bad data or over the template", async () => {
    const { deck } = deckOf("{{a}}");
    const { status, files } = await fill(deck, "a,b\n1,2\n1,2,3", "out/");
    expect([status, files]).toEqual([3, {}]);
    expect((await fill(deck, "a\n1", "t.pptx")).status).toBe(4);
  });
});

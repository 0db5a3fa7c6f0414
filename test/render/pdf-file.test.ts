import { inflateSync } from "node:zlib";
import PdfDocument from "pdfkit";
import { expect, test } from "vitest";
import { PdfFile } from "../../src/render/pdf/file.js";
import { literal, syntaxOf } from "../../src/render/pdf/values.js";

/** What pdfkit writes for a dictionary. */
function byPdfkit(dictionary: object) {
  const document = new PdfDocument({ autoFirstPage: false, font: "" });
  document.read();
  document.ref(dictionary).end(undefined);
  return /obj\n([^]*)\nendobj/.exec(Buffer.from(document.read()).toString("latin1"))![1]!;
}

test("spells values as pdfkit does", () => {
  const values = (text: (content: string) => object) => ({
    Name: "DeviceRGB",
    Numbers: [0, -0, 1, -2.5, 1 / 3, 1e-7, 1e-6, 123456789],
    Nested: { List: [[], [true, false], { A: 1 }], Missing: undefined },
    Text: text("a (b) \\ c) /d <e>"),
    Bytes: Uint8Array.of(0, 15, 255),
    Time: new Date("0987-06-05T04:03:02.100Z"),
  });
  expect(syntaxOf(values(literal))).toBe(byPdfkit(values((content) => new String(content))));
});

test("spells other text than ASCII as the bytes that pdfkit writes", () => {
  const text = "Résumé 語 😀";
  const bytes = Buffer.from(/\(([^]*)\)/.exec(byPdfkit({ Text: new String(text) }))![1]!, "latin1");
  expect(syntaxOf(literal(text))).toBe(`<${bytes.toString("hex")}>`);
});

test("lists where each object starts, and how long each stream is", async () => {
  const file = new PdfFile();
  const root = file.reserve();
  const contents = ["", "short", "long ".repeat(9000)];
  const streams = contents.map((content) => file.add({}, content));
  file.write(root, { Streams: streams });
  const text = Buffer.from(await file.finish(root, file.add({}))).toString("latin1");
  const table = text.slice(Number(/startxref\n(\d+)\n%%EOF\n$/.exec(text)![1]));
  expect(table).toMatch(/^xref\n0 6\n0000000000 65535 f \n(\d{10} 00000 n \n){5}trailer\n<<\n\/Size 6\n\/Root 1 0 R/);
  const objects = Array.from(table.matchAll(/(\d+) 00000 n/g), ([, offset]) => text.slice(Number(offset)));
  expect(objects.map((object) => object.slice(0, 7))).toEqual([1, 2, 3, 4, 5].map((id) => `${id} 0 obj`));
  const inflated = objects.slice(1, 4).map((object) => {
    const [head, length] = /^[^]*?\/Length (\d+)\n>>\nstream\n/.exec(object)!;
    const end = head.length + Number(length);
    expect(object.slice(end)).toMatch(/^\nendstream\nendobj\n/);
    return inflateSync(Buffer.from(object.slice(head.length, end), "latin1")).toString();
  });
  expect(inflated).toEqual(contents);
});

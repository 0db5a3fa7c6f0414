// The files that the examples and the docs may assume.
import { crc32, deflateSync } from "node:zlib";
import { Presentation } from "slidewright";

/** A deck whose first slide holds one text box, and each later slide a title and a body. */
function deck(slides) {
  const presentation = new Presentation();
  presentation.slides.get(0).shapes.addTextBox(60, 200, 840, 80, slides[0].join("\n"));
  for (const texts of slides.slice(1)) {
    const { shapes } = presentation.slides.addEmptySlide(presentation.layoutSlides.get(2));
    texts.forEach((text, index) => (shapes.get(index).textFrame.text = text));
  }
  return presentation.toBytes();
}

function pngChunk(type, data) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** A colour gradient as an 8-bit RGB PNG. */
function png(width, height) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const row = (y) => [0, ...Array.from({ length: width }, (_, x) => [x, y, 200]).flat()];
  const pixels = Buffer.from(Array.from({ length: height }, (_, y) => row(y)).flat());
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    pngChunk("IHDR", header),
    pngChunk("IDAT", deflateSync(pixels)),
    pngChunk("IEND", Buffer.alloc(0)),
  ]);
}

export async function sampleFiles() {
  return {
    "input.pptx": await deck([
      ["Quarterly review", "Draft"],
      ["Results", "Revenue grew\nCosts fell"],
      ["Next steps", "Launch the product"],
    ]),
    "template.pptx": await deck([
      ["{{title}}", "{{date}}"],
      ["Report for {{name}}", "{{summary}}"],
    ]),
    "logo.png": png(200, 150),
  };
}

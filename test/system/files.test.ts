import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { Presentation, ShapeType } from "slidewright";
import { expect, it } from "vitest";
import { platform } from "../../src/platform/node.js";
import { childProgram } from "../robustness/child.js";
import { png } from "../support/images.js";
import { inScratchFolder } from "../support/index.js";
import { noise, utf8 } from "../zip/fixtures.js";

it.each([false, true])("reads a pipe that is written without being replaced, lazy: %s", (lazy) =>
  inScratchFolder(async (folder) => {
    const pipe = join(folder, "pipe");
    execFileSync("mkfifo", [pipe]);
    const [source] = await Promise.all([
      platform.openFile(pipe, lazy),
      platform.writeFile(pipe, Readable.from(["a", "b"].map(utf8))),
    ]);
    expect(source.read(0, 9)).toEqual(utf8("ab"));
    expect(statSync(pipe).isFIFO()).toBe(true);
  }),
);

it("leaves only the old deck when the system refuses a write", () =>
  inScratchFolder(async (folder) => {
    const large = new Presentation();
    const image = large.images.addImage(Buffer.concat([png(), noise(3 << 20)]));
    large.slides.get(0).shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, image);
    const [path, deck] = [join(folder, "deck.pptx"), await large.toBytes()];
    writeFileSync(path, deck);
    const program = await childProgram(
      folder,
      `const pres = await Presentation.open(process.argv[2]);
      pres.slides.addEmptySlide();
      await pres.save(process.argv[2]).catch((error) => console.log(error.code, error.cause.code));`,
    );
    const output = execFileSync("sh", ["-c", 'ulimit -f 1000; exec "$@"', "sh", process.execPath, program, path]);
    expect(String(output)).toBe("WRITE_FAILED EFBIG\n");
    expect(readFileSync(path).equals(deck)).toBe(true);
    expect(readdirSync(folder).sort()).toEqual(["child.mjs", "deck.pptx"]);
  }));

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { Presentation, ShapeType } from "slidewright";
import { expect, it } from "vitest";
import { png } from "../support/images.js";
import { inScratchFolder, patchDeck, relationshipsOf, slidePartNames, unzip } from "../support/index.js";
import { readEverything } from "../support/read-everything.js";
import { noise } from "../zip/fixtures.js";
import { childProgram } from "./child.js";
import { Dice } from "./mutations.js";

/** A deck that takes several writes to save. */
async function largeDeck(text: string): Promise<Buffer> {
  const pres = new Presentation();
  const { shapes } = pres.slides.get(0);
  shapes.addTextBox(0, 0, 99, 99, text);
  shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, pres.images.addImage(Buffer.concat([png(), noise(3 << 20)])));
  return Buffer.from(await (await Presentation.open(await pres.toBytes())).toBytes());
}

it("leaves the old deck or the new one when the process is killed while saving", () =>
  inScratchFolder(async (folder) => {
    const decks = [await largeDeck("Old"), await largeDeck("New")];
    const [path, next] = [join(folder, "deck.pptx"), join(folder, "next.pptx")];
    writeFileSync(next, decks[1]!);
    const program = await childProgram(
      folder,
      `const [path, next] = process.argv.slice(2);
      const decks = [await Presentation.open(next), await Presentation.open(path, { lazy: true })];
      console.log("ready");
      for (let count = 0; count < 5000; count++) await decks[count % 2].save(path);`,
    );
    const dice = new Dice(1);
    for (let round = 0; round < 12; round++) {
      writeFileSync(path, decks[0]!);
      const child = spawn(process.execPath, [program, path, next], { stdio: ["ignore", "pipe", "inherit"] });
      const exit = once(child, "exit");
      await once(child.stdout, "data");
      await setTimeout(dice.below(150));
      child.kill("SIGKILL");
      expect((await exit)[1]).toBe("SIGKILL");
      const left = readFileSync(path);
      expect(decks.some((deck) => deck.equals(left))).toBe(true);
    }
    const interrupted = readdirSync(folder).filter((name) => name.endsWith(".tmp"));
    expect(interrupted.length, "kills that fell in the middle of a write").toBeGreaterThan(0);
  }));

it("keeps an external relationship without fetching its target", () =>
  inScratchFolder(async (folder) => {
    const secret = Buffer.concat([png(3, 3), Buffer.from("private")]);
    const target = pathToFileURL(join(folder, "private.png"));
    writeFileSync(target, secret);
    const source = new Presentation();
    source.slides.get(0).shapes.addPictureFrame(ShapeType.Rectangle, 0, 0, 9, 9, source.images.addImage(png()));
    const pres = await Presentation.open(
      patchDeck(await source.toBytes(), {
        "ppt/slides/_rels/slide1.xml.rels": (text) =>
          text.replace(/Target="[^"]*\.png"/, `Target="${target.href}" TargetMode="External"`),
      }),
    );
    const met = [...readEverything(pres)].flatMap((object) => Reflect.get(object, "binaryData") ?? []);
    expect(met.some((bytes) => secret.equals(bytes))).toBe(false);
    const other = new Presentation();
    other.slides.addClone(pres.slides.get(0));
    const saved = unzip(await other.toBytes());
    expect([...saved.keys()].filter((name) => name.includes("media"))).toEqual([]);
    expect(relationshipsOf(saved, slidePartNames(saved)[1]!)).toContainEqual(
      expect.objectContaining({ target: target.href, external: true }),
    );
  }));

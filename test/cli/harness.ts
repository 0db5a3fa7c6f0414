import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { Presentation } from "slidewright";
import { afterAll } from "vitest";
import { run } from "../../src/cli/run.js";

/** Runs the command line in this process. */
export async function cli(args: string[], { stdin = new Uint8Array() as Uint8Array, isTTY = false } = {}) {
  const sink = (chunks: Buffer[]) =>
    Object.assign(new Writable({ write: (chunk, _, done) => (chunks.push(chunk), done()) }), { isTTY });
  const [out, err]: [Buffer[], Buffer[]] = [[], []];
  const status = await run(args, { stdin: Readable.from([stdin]), stdout: sink(out), stderr: sink(err), env: {} });
  const bytes = Buffer.concat(out);
  return { status, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() };
}

/** A folder for one test file: `at` names a path in it, and `deck` saves a deck with these slide titles. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "slidewright-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const at = (...names: string[]) => join(folder, ...names);
  async function deck(name: string, titles: string[], edit: (pres: Presentation) => unknown = () => {}) {
    const pres = new Presentation();
    pres.slides.clear();
    for (const title of titles)
      pres.slides.addEmptySlide(pres.layoutSlides.getByName("Title and Content")).title = title;
    edit(pres);
    await pres.save(at(name));
    return at(name);
  }
  return { at, deck };
}

export async function titlesOf(source: string | Uint8Array) {
  const pres = await Presentation.open(typeof source === "string" ? readFileSync(source) : source);
  return pres.slides.map((slide) => slide.title);
}

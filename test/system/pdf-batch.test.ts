// Worker threads load the built command, so this needs dist.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../cli/harness.js";

const { at, deck } = workspace();

test("threads render a batch, report its failures in order and overwrite no input", async () => {
  writeFileSync(at("bad.pptx"), "not a deck");
  const files = [await deck("a.pptx", ["Alpha"]), at("bad.pptx"), await deck("b.pptx", ["Beta"])];
  files.push(await deck("c.pptx", ["Gamma"]));
  const before = readFileSync(at("a.pptx"));
  mkdirSync(at("out"));
  symlinkSync(at("a.pptx"), at("out/c.pdf"));

  const args = ["dist/cli/main.js", "render", ...files, "-o", at("out"), "--jobs", "4", "--json"];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(JSON.parse(stdout)).toMatchObject([
    { outputs: [at("out/a.pdf")] },
    { file: at("bad.pptx"), error: { code: expect.not.stringMatching("INTERNAL") } },
    { outputs: [at("out/b.pdf")] },
    { error: { code: "IS_INPUT" } },
  ]);
  expect(status).toBe(4);
  expect(spawnSync("pdftotext", [at("out/b.pdf"), "-"], { encoding: "utf8" }).stdout).toContain("Beta");
  expect(readFileSync(at("a.pptx"))).toEqual(before);
});

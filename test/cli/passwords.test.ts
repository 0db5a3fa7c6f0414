import { writeFileSync } from "node:fs";
import { PassThrough, Writable } from "node:stream";
import { Presentation } from "slidewright";
import { beforeAll, expect, it } from "vitest";
import { run } from "../../src/cli/run.js";
import { cli, titlesOf, workspace } from "./harness.js";

const password = "open sésame";
const { at, deck } = workspace();
const [locked, plain, out] = [at("locked.pptx"), at("plain.pptx"), at("out.pptx")];

beforeAll(async () => {
  await deck("plain.pptx", ["Hello {{name}}"]);
  await (await Presentation.open(plain)).save(locked, { password });
  writeFileSync(at("data.csv"), "name\nAda\n");
});

/** Runs with the variable set, or on a terminal where each prompt gets the next answer. */
async function unlock(args: string[], given: string | string[]) {
  const isTTY = Array.isArray(given);
  const stdin = Object.assign(new PassThrough(), { isTTY });
  let shown = "";
  const write = (chunk: Buffer, _: unknown, done: () => void) => {
    shown += chunk.toString();
    if (isTTY && chunk.includes("Password for")) setImmediate(() => stdin.write(given.shift()));
    done();
  };
  const screen = Object.assign(new Writable({ write }), { isTTY });
  const env = isTTY ? {} : { SLIDEWRIGHT_PASSWORD: given };
  return { status: await run(args, { stdin, stdout: screen, stderr: screen, env }), shown };
}

it("names the variable when there is no password, and refuses one as an argument", async () => {
  const stderr = expect.stringContaining("SLIDEWRIGHT_PASSWORD");
  expect(await cli(["text", locked])).toMatchObject({ status: 3, stderr });
  const refused = await cli(["text", locked, "--password=hunter2"]);
  expect(refused).toMatchObject({ status: 2, stderr });
  expect(refused.stderr).not.toContain("hunter2");
});

it("reports a wrong password by its code", async () => {
  const { status, shown } = await unlock(["info", locked, "--json"], "hunter2");
  expect(status).toBe(3);
  expect(shown).toContain("WRONG_PASSWORD");
  expect(shown).not.toContain("hunter2");
});

it.each([
  ["pick", locked, "1"],
  ["merge", plain, locked],
  ["replace", locked, "Hello", "Bye"],
  ["fill", locked, at("data.csv")],
])("%s keeps its output encrypted, unless told otherwise", async (...args) => {
  expect((await unlock([...args, "-o", out], password)).status).toBe(0);
  expect((await Presentation.open(out, { password })).isEncrypted).toBe(true);
  expect((await unlock([...args, "-o", out, "--decrypt"], password)).status).toBe(0);
  expect(await titlesOf(out)).not.toEqual([]);
});

it("does not encrypt a plain deck", async () => {
  await unlock(["pick", plain, "1", "-o", out], password);
  expect(await titlesOf(out)).toEqual(["Hello {{name}}"]);
});

it("renders an encrypted deck", async () => {
  expect((await unlock(["render", locked, "-o", at("out.svg")], password)).status).toBe(0);
});

it("asks without echo until the answer is right, and once for a batch", async () => {
  const { status, shown } = await unlock(["text", locked, locked], ["hunter2\r", `${password}x\x7f\r`]);
  expect(status).toBe(0);
  expect(shown.match(/Password for/g)).toHaveLength(2);
  expect(shown).toContain("Hello");
  expect(shown).not.toMatch(/hunter2|sésame/);
});

it("gives up at Ctrl-D", async () => {
  expect((await unlock(["text", locked], ["\x04"])).status).toBe(3);
});

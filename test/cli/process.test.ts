import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { expect, test, vi } from "vitest";
import { Session } from "../../src/cli/session.js";
import { cli, titlesOf, workspace } from "./harness.js";

const { deck } = workspace();
const COMMAND = ["--import", "tsx", "src/cli/main.ts"];

test("every command has help with examples", async () => {
  const { stdout } = await cli(["--help"]);
  for (const name of ["info", "text", "replace", "fill", "merge", "pick", "render", "media", "check", "diff"]) {
    expect(stdout).toContain(`\n  ${name} `);
    expect(await cli([name, "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`  slidewright ${name} `),
    });
  }
});

test("prints its version", async () => {
  expect((await cli(["--version"])).stdout).toBe(`${JSON.parse(readFileSync("package.json", "utf8")).version}\n`);
});

test.each([[["txet"]], [["text"]], [["text", "a", "--jsno"]], [["merge", "a", "b"]], [["diff", "-", "-"]]])(
  "%j is a usage error of one line",
  async (args) => {
    expect(await cli(args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^slidewright: .+\n$/),
    });
  },
);

test("writes no deck to a terminal", async () => {
  expect(await cli(["pick", await deck("a.pptx", ["A"]), "1", "-o", "-"], { isTTY: true })).toMatchObject({
    status: 2,
    stdout: "",
  });
});

test.each([true, false])("shows progress late, and on a terminal only (%s)", (isTTY) => {
  const stream = Object.assign(new PassThrough(), { isTTY });
  const session = new Session({ stdin: stream, stdout: stream, stderr: stream, env: {} });
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  session.progress(1, 9, "early");
  now.mockReturnValue(Number.MAX_SAFE_INTEGER);
  session.progress(2, 9, "late");
  now.mockRestore();
  expect(String(stream.read()).match(/\[\d\/9\] \w+/g)).toEqual(isTTY ? ["[2/9] late"] : null);
});

test("a real process reads and writes pipes", async () => {
  const input = readFileSync(await deck("b.pptx", ["A", "B"]));
  const { status, stdout } = spawnSync(process.execPath, [...COMMAND, "pick", "-", "2", "-o", "-"], { input });
  expect([status, await titlesOf(stdout)]).toEqual([0, ["B"]]);
});

test("a closed pipe is no error", async () => {
  const child = spawn(process.execPath, [...COMMAND, "text", await deck("c.pptx", ["A"])]);
  child.stdout.destroy();
  const [[status], stderr] = await Promise.all([once(child, "close"), child.stderr.toArray()]);
  expect([status, stderr.join("")]).toEqual([0, ""]);
});

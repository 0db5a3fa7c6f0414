import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { DEFAULT_LIMITS } from "../../src/opc/limits.js";

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const codesIn = (text: string, pattern: RegExp) => [...new Set(Array.from(text.matchAll(pattern), ([, code]) => code))];

/** The names in the first column of a section's table. */
function listedUnder(heading: string) {
  const section = read("docs/errors-and-limits.md").split(`\n## ${heading}\n`)[1]!.split("\n## ")[0]!;
  return codesIn(section, /^\| `(\w+)`/gm).sort();
}

it("documents every error code", () => {
  expect(listedUnder("Errors")).toEqual(codesIn(read("src/errors.ts"), /\| "([A-Z_]+)"/g).sort());
});

it("documents every limit", () => {
  expect(listedUnder("Limits")).toEqual(Object.keys(DEFAULT_LIMITS).sort());
});

it("documents every warning code", () => {
  const warners = readdirSync(new URL("../../src", import.meta.url), { recursive: true, encoding: "utf8" })
    // The findings of `check()` and the command line have their own pages.
    .filter((name) => name.endsWith(".ts") && !/^(check|cli)/.test(name))
    .map((name) => read(`src/${name}`))
    .filter((text) => /\bwarn\(/.test(text));
  // A code may reach `warn` through a helper, so every code of such a file counts, but for those of errors.
  const [source, errors] = [warners.join(""), listedUnder("Errors")];
  const direct = codesIn(source, /\bwarn\(\s*"(\w+)"/g);
  const codes = codesIn(source, /"([A-Z]+(?:_[A-Z]+)+)"/g).filter(
    (code) => direct.includes(code) || !errors.includes(code),
  );
  expect(listedUnder("Warnings")).toEqual([...new Set([...codes, ...direct])].sort());
});

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ENUMERATIONS } from "../properties/enumerations.js";
import { corpusPath } from "../support/corpus.js";

test("the exported enumerations have the member names that users know", () => {
  const lists = [...readFileSync(corpusPath("..", "reference", "enum-names.txt"), "utf8").matchAll(/^(\w+): (.*)$/gm)];
  const exported = lists.filter(([, name]) => ENUMERATIONS.has(name!));
  expect(exported.length).toBeGreaterThan(30);
  const missing = exported.flatMap(([, name, members]) =>
    members!
      .trim()
      .split(" ")
      .filter((member) => !(member in ENUMERATIONS.get(name!)!))
      .map((member) => `${name}.${member}`),
  );
  expect(missing).toEqual([]);
});

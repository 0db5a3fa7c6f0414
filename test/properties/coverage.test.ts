/// <reference types="vite/client" />
import { expect, test } from "vitest";
import { Inspectable } from "../../src/schema/inspectable.js";
import { HAND_WRITTEN } from "./hand-written.js";
import { classNameOf, findSites } from "./sites.js";

// No call makes a diagram to sample, so its one setter is tested in test/diagrams.
const modules = import.meta.glob<object>(
  ["../../src/*/**/*.ts", "!../../src/{platform,cli,render,shapes/diagram}/**"],
  {
    eager: true,
  },
);
const sites = findSites();

function settersOf(prototype: object): string[] {
  if (!(prototype instanceof Inspectable)) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([, descriptor]) => descriptor.set !== undefined,
  );
  return [...own.map(([name]) => `${classNameOf(prototype)}.${name}`), ...settersOf(Object.getPrototypeOf(prototype))];
}

test("the samples lead to every setter of the object model", () => {
  const classes = Object.values(modules)
    .flatMap(Object.values)
    .filter((value) => typeof value === "function");
  const setters = new Set(classes.flatMap(({ prototype }) => settersOf(prototype)));
  expect(setters).toContain("LineFormat.width");
  const reached = new Set(sites.map(({ member }) => member));
  expect(
    [...setters].filter((member) => !reached.has(member)),
    "add a sample to samples.ts",
  ).toEqual([]);
});

test("the table of values lists exactly the setters that are not declared", () => {
  const undeclared = new Set(sites.filter(({ storage }) => !storage).map(({ member }) => member));
  expect(Object.keys(HAND_WRITTEN).sort(), "see hand-written.ts").toEqual([...undeclared].sort());
});

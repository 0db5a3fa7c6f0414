import { SlidewrightError } from "slidewright";
import { expect, test } from "vitest";
import { changedParts } from "../support/index.js";
import { HAND_WRITTEN } from "./hand-written.js";
import { ANY_TEXT, WRAPS_AROUND } from "./rules.js";
import { SAMPLES, sampleDeck } from "./samples.js";
import { findSites, ownerOf, type Site } from "./sites.js";

const NEVER_VALID = [NaN, Infinity, null, Symbol("value"), () => 1];

function invalidValues({ storage, member, path }: Site): readonly unknown[] {
  if (!storage) return HAND_WRITTEN[member]!.invalid;
  const { domain } = storage;
  const unclearable = storage.clearable ? [] : [undefined];
  if (domain.kind === "text") return [5, {}, ...unclearable];
  if (domain.kind === "values") return [ANY_TEXT.test(path) ? "" : "no such member", 5, {}, ...unclearable];
  const outside = WRAPS_AROUND.test(path) ? [] : [domain.min - domain.step, domain.max + domain.step];
  return ["5", true, ...outside, ...unclearable];
}

const sites = findSites();

test.each(SAMPLES)("each invalid value below a $name throws and changes no byte", async (sample) => {
  const pres = sampleDeck();
  const own = sites.filter((site) => site.sample === sample);
  // Effects have to be on before their properties can be tried.
  const owners = own.map((site) => ownerOf(pres, site, true)!);
  const before = await pres.toBytes();
  const faults = own.flatMap((site, index) =>
    [...NEVER_VALID, ...invalidValues(site)].flatMap((value) => {
      try {
        Reflect.set(owners[index]!, site.name, value);
        return [`${site.path} took ${String(value)}`];
      } catch (error) {
        return error instanceof SlidewrightError ? [] : [`${site.path} = ${String(value)} threw ${String(error)}`];
      }
    }),
  );
  expect(faults).toEqual([]);
  expect(changedParts(before, await pres.toBytes())).toEqual([]);
});

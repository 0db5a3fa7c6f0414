import fc from "fast-check";
import { Presentation } from "slidewright";
import { expect, test } from "vitest";
import type { Domain } from "../../src/schema/codecs.js";
import { Inspectable } from "../../src/schema/inspectable.js";
import { expectSound } from "../support/index.js";
import { HAND_WRITTEN } from "./hand-written.js";
import { displaces, isUnstored, mayRefuse } from "./rules.js";
import { sampleDeck, slideOf } from "./samples.js";
import { findSites, ownerOf, type Site } from "./sites.js";

const SEED = 20_240_229;
const RUNS = 3;

interface Assignment {
  readonly site: Site;
  readonly value: unknown;
}

function arbitraryIn(domain: Domain): fc.Arbitrary<unknown> {
  if (domain.kind === "values") return fc.constantFrom(...domain.values);
  if (domain.kind === "text") return fc.string({ unit: fc.constantFrom(..."aZ9<&\"'é中😀"), minLength: 1 });
  const { min, max, step } = domain;
  const steps = fc.integer({ min: Math.round(min / step), max: Math.round(max / step) });
  return fc.oneof(
    { weight: 4, arbitrary: steps.map((count) => count * step) },
    { weight: 1, arbitrary: fc.constantFrom(min, max) },
  );
}

/** A hand-written value may belong to a deck, so it is drawn as an index. */
const drawFor = ({ storage }: Site) => (storage ? arbitraryIn(storage.domain) : fc.nat());

function valueOf(pres: Presentation, site: Site, drawn: unknown): unknown {
  if (site.storage) return drawn;
  const values = HAND_WRITTEN[site.member]!.valid(slideOf(pres, site.sample));
  return values[(drawn as number) % values.length];
}

function read(pres: Presentation, site: Site): unknown {
  const owner = ownerOf(pres, site);
  return owner && Reflect.get(owner, site.name);
}

function matches(actual: unknown, given: unknown): boolean {
  if (typeof given === "number") return typeof actual === "number" && Math.abs(actual - given) < 1e-6;
  if (given instanceof Date) return actual instanceof Date && actual.getTime() === given.getTime();
  if (typeof given !== "object" || given === null || given instanceof Inspectable) return actual === given;
  if (typeof actual !== "object" || actual === null) return false;
  if (Array.isArray(given) && given.length !== (actual as unknown[]).length) return false;
  return Object.entries(given).every(([key, value]) => matches(Reflect.get(actual, key), value));
}

/** A value as text that is the same for the same object of another deck. */
const describe = (value: unknown) =>
  JSON.stringify(value, (_, part) =>
    part instanceof Inspectable ? `${part.constructor.name} ${Reflect.get(part, "id")}` : part,
  );

/** Makes the assignments that are possible, and returns them. Each must read back at once. */
function assignAll(pres: Presentation, drawn: readonly Assignment[], faults: string[]): Assignment[] {
  return drawn.flatMap(({ site, value: draw }) => {
    const owner = ownerOf(pres, site, true);
    if (!owner) return [];
    const value = valueOf(pres, site, draw);
    try {
      Reflect.set(owner, site.name, value);
    } catch (error) {
      if (!mayRefuse(site.path, error)) faults.push(`${site.path} = ${describe(value)} threw ${String(error)}`);
      return [];
    }
    const actual: unknown = Reflect.get(owner, site.name);
    if (!matches(actual, value)) faults.push(`${site.path} = ${describe(value)} reads ${describe(actual)}`);
    return [{ site, value }];
  });
}

test("every property, set in any order, comes back from a sound file", async () => {
  const sites = findSites();
  const unassigned = new Set(sites.map(({ member }) => member));
  const assignments = fc
    .tuple(
      ...sites.map((site) =>
        fc.tuple(drawFor(site), fc.noBias(fc.nat())).map(([value, turn]) => ({ site, value, turn })),
      ),
    )
    .map((all) => all.toSorted((one, other) => one.turn - other.turn));

  const check = async (drawn: Assignment[]) => {
    const faults: string[] = [];
    const pres = sampleDeck();
    const made = assignAll(pres, drawn, faults);
    made.forEach(({ site, value }, index) => {
      unassigned.delete(site.member);
      const actual = read(pres, site);
      if (matches(actual, value)) return;
      const isRival = (later: Assignment) => later.site.sample === site.sample && displaces(later.site.path, site.path);
      if (!made.slice(index + 1).some(isRival))
        faults.push(`${site.path} = ${describe(value)} became ${describe(actual)}`);
    });
    const reopened = await Presentation.open(await pres.toBytes());
    for (const site of sites) {
      const [before, after] = [pres, reopened].map((deck) => describe(read(deck, site)));
      if (before !== after && !isUnstored(ownerOf(pres, site), site.name))
        faults.push(`${site.path} was ${before}, and reopens as ${after}`);
    }
    expect(faults).toEqual([]);
    await expectSound(pres);
  };
  // A run is thousands of assignments, and each fault names its own, so fast-check neither shrinks nor prints them.
  const result = await fc.check(fc.asyncProperty(assignments, check), {
    seed: SEED,
    numRuns: RUNS,
    endOnFailure: true,
  });
  if (result.failed) throw result.errorInstance;
  expect([...unassigned], "properties that no run could assign").toEqual([]);
});

test("clearing every property that can be cleared leaves a sound file", async () => {
  const pres = sampleDeck();
  const sites = findSites().filter(({ storage }) => storage?.clearable);
  const [values] = fc.sample(fc.tuple(...sites.map(drawFor)), { seed: SEED, numRuns: 1 });
  const faults: string[] = [];
  for (const { site } of assignAll(
    pres,
    sites.map((site, index) => ({ site, value: values![index] })),
    [],
  )) {
    try {
      const owner = ownerOf(pres, site);
      if (owner) Reflect.set(owner, site.name, undefined);
    } catch (error) {
      if (!/must have a (fill|colour)/.test(String(error))) faults.push(`${site.path} threw ${String(error)}`);
    }
  }
  expect(faults).toEqual([]);
  await expectSound(pres);
});

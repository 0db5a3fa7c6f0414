import { test } from "vitest";
import { expectSound } from "../support/index.js";
import { mayRefuse } from "./rules.js";
import { sampleDeck } from "./samples.js";
import { findSites, ownerOn } from "./sites.js";

// The validator knows fewer tokens than the schemas do, and random runs would meet the odd ones only by luck.
test("the validator takes every member of every property's enumeration", async () => {
  const pres = sampleDeck();
  const firstOfEach = new Map(
    findSites()
      .reverse()
      .map((site) => [site.member, site]),
  );
  for (const site of firstOfEach.values()) {
    const domain = site.storage?.domain;
    for (const value of domain?.kind === "values" ? domain.values : []) {
      if (typeof value !== "string") continue;
      const slide = pres.slides.addEmptySlide();
      site.sample.build(slide, pres.images.get(0));
      try {
        Reflect.set(ownerOn(slide, site, true)!, site.name, value);
      } catch (error) {
        // No one type of chart has every position of a label, and no one transition every direction or pattern.
        if (
          !/^(DataLabelFormat.position|SlideShowTransition.(direction|pattern))$/.test(site.member) ||
          !mayRefuse(site.path, error)
        )
          throw error;
      }
    }
  }
  await expectSound(pres);
});

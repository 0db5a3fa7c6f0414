import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { expectSound } from "../support/index.js";
import { newShape, saved, shapeWith } from "./fill-support.js";

test("effects that are only enabled are sound, in any order", async () => {
  const { pres, shape } = newShape();
  const effects = shape.effectFormat;
  effects.enableSoftEdgeEffect();
  effects.enableReflectionEffect();
  effects.enablePresetShadowEffect();
  effects.enableOuterShadowEffect();
  effects.enableInnerShadowEffect();
  effects.enableGlowEffect();
  effects.enableFillOverlayEffect();
  effects.enableBlurEffect();
  expect((await saved(pres, "a:effectLst")).children).toHaveLength(8);
  await expectSound(pres);
});

test("an effect is one object until it is disabled", () => {
  const effects = newShape().shape.effectFormat;
  expect([effects.glowEffect, effects.isNoEffects]).toEqual([undefined, true]);
  const glow = effects.set({ glowEffect: { radius: 9 } }).enableGlowEffect();
  expect(effects.glowEffect).toBe(glow);
  expect([glow.radius, effects.isNoEffects]).toEqual([9, false]);
  effects.disableGlowEffect();
  expect(effects.isNoEffects).toBe(true);
  expect(() => glow.radius).toThrow(failsWith("OBJECT_REMOVED"));
  expect(() => effects.setBlurEffect(-1, true)).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(effects.blurEffect).toBeUndefined();
});

test("isNoEffects switches the theme's effects off and on", async () => {
  const { pres, shape } = newShape();
  shape.effectFormat.set({ glowEffect: {}, isNoEffects: true });
  expect((await saved(pres, "a:effectLst")).children).toEqual([]);
  shape.effectFormat.isNoEffects = false;
  expect((await saved(pres, "p:spPr")).childNames).toEqual(["a:xfrm", "a:prstGeom"]);
});

test.each([
  [-45, 315],
  [360, 0],
  [359.9999999, 0],
  [765, 45],
])("a direction of %d is %d", (direction, stored) => {
  expect(newShape().shape.effectFormat.enableOuterShadowEffect().set({ direction }).direction).toBe(stored);
});

test("an effect graph is read, and becomes a list when an effect is added", async () => {
  const { pres, shape, warnings } = await shapeWith(
    '<a:effectDag><a:softEdge rad="12700"/><a:cont><a:blur rad="25400"/><a:grayscl/></a:cont></a:effectDag>',
  );
  expect(shape.effectFormat.softEdgeEffect?.radius).toBe(1);
  shape.effectFormat.enableGlowEffect();
  expect((await saved(pres, "a:effectLst")).childNames).toEqual(["a:blur", "a:glow", "a:softEdge"]);
  expect(warnings).toEqual(["EFFECTS_SIMPLIFIED"]);
  await expectSound(pres);
});

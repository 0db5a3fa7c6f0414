import { createCanvas } from "@napi-rs/canvas";
import { expect, it } from "vitest";
import { rasterize } from "../../src/render/canvas/paint-scene.js";
import type { Bitmap } from "../../src/render/scene/scene.js";
import { pixelsOf, SAMPLES, SIDE, wrongPoints } from "./canvas-samples.js";

const CELL = { x: 0, y: 0, width: SIDE, height: SIDE };

it.each(Object.entries(SAMPLES))("paints %s", async (_, sample) => {
  const { at } = await pixelsOf((await rasterize(sample.nodes, CELL, 1)).bytes);
  expect(wrongPoints(sample, at)).toEqual([]);
});

it("blurs with what lies beyond the canvas, so that its edge does not show", async () => {
  const { at } = await pixelsOf(
    (await rasterize(SAMPLES.blur!.nodes, { x: 45, y: 45, width: 10, height: 10 }, 4)).bytes,
  );
  for (const [x, y] of [
    [0, 0],
    [39, 39],
  ] as const)
    expect(at(x, y)[1]).toBeLessThan(4);
});

it("averages the pixels of a picture that is drawn small", async () => {
  const stripes = createCanvas(900, 8).getContext("2d");
  for (let x = 0; x < 900; x += 4) stripes.fillRect(x, 0, 1, 8);
  const bitmap: Bitmap = { type: "image/png", bytes: await stripes.canvas.encode("png"), width: 900, height: 8 };
  const { at } = await pixelsOf((await rasterize([{ kind: "image", bitmap, box: CELL }], CELL, 1)).bytes);
  for (let x = 2; x < 98; x++) expect(Math.abs(at(x, 50)[0]! - 191)).toBeLessThan(8);
});

it("paints the rest where a picture is damaged or a group is flattened", async () => {
  const bitmap: Bitmap = { type: "image/png", bytes: new Uint8Array(20), width: 1, height: 1 };
  const { nodes } = SAMPLES.solid!;
  const { bytes } = await rasterize(
    [
      { kind: "image", bitmap, box: CELL },
      { kind: "group", transform: [0, 0, 0, NaN, 0, 0], children: nodes },
      ...nodes,
    ],
    CELL,
    1,
  );
  expect(wrongPoints(SAMPLES.solid!, (await pixelsOf(bytes)).at)).toEqual([]);
});

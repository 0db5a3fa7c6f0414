import { expect, test } from "vitest";
import { expectSound, slideXml } from "../support/index.js";
import { newShape, saved, shapeWith } from "./fill-support.js";

test("a bevel, a camera or a rotation alone gets a whole scene", async () => {
  const { pres, shapes, shape } = newShape();
  shape.threeDFormat.bevelTop.width = 4;
  shapes.addAutoShape("rect", 0, 0, 9, 9).threeDFormat.camera.cameraType = "perspectiveAbove";
  const { lightRig } = shapes.addAutoShape("rect", 0, 0, 9, 9).threeDFormat;
  lightRig.setRotation(-30, 360, 12.5);
  expect(lightRig.getRotation()).toEqual([330, 0, 12.5]);
  const scenes = slideXml(await expectSound(pres)).findAll("a:scene3d");
  expect(scenes.map((scene) => scene.childNames.join())).toEqual(Array(3).fill("a:camera,a:lightRig"));
});

test("a bevel that names no profile is round, and clearing the profile removes it", async () => {
  const { pres, shape } = await shapeWith("<a:sp3d><a:bevelT/></a:sp3d>");
  expect([shape.threeDFormat.bevelTop.bevelType, shape.threeDFormat.bevelBottom.bevelType]).toEqual([
    "circle",
    undefined,
  ]);
  shape.threeDFormat.bevelTop.bevelType = undefined;
  expect((await saved(pres, "a:sp3d")).children).toEqual([]);
});

test("clearing the camera keeps the lights, and clearing both removes the scene", () => {
  const { camera, lightRig } = newShape().shape.threeDFormat.set({
    camera: { cameraType: "obliqueTop" },
    lightRig: { lightType: "soft" },
  });
  camera.cameraType = undefined;
  expect([camera.cameraType, lightRig.lightType]).toEqual(["orthographicFront", "soft"]);
  lightRig.lightType = undefined;
  expect([camera.cameraType, lightRig.lightType]).toEqual([undefined, undefined]);
});

test("a group refuses depth, and a bad rotation changes nothing", async () => {
  const { pres, shapes, shape } = newShape();
  const { threeDFormat } = shapes.addGroupShape([shape]);
  const before = await pres.toBytes();
  expect(() => (threeDFormat.depth = 5)).toThrow(/A group has only/);
  expect(() => {
    threeDFormat.camera.setRotation(0, 0, NaN);
  }).toThrow(/revolution/);
  expect(await pres.toBytes()).toEqual(before);
});

// Skia looks for fonts once in a process, so this runs the built command.
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { Presentation } from "slidewright";
import { rasterizeSvg } from "slidewright/render";
import { expect, test } from "vitest";
import { workspace } from "../cli/harness.js";

const { at } = workspace();
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="99" height="40"><text y="30" font-family="Cousine">Hello</text></svg>`;

test("the command draws an SVG's text in a font of the user's own folder", async () => {
  const font = createRequire(import.meta.url).resolve("@expo-google-fonts/cousine/700Bold/Cousine_700Bold.ttf");
  for (const folder of [".fonts", "Library/Fonts", "AppData/Local/Microsoft/Windows/Fonts"])
    cpSync(font, at(`home/${folder}/font.ttf`));
  const pres = new Presentation();
  const image = pres.images.addImage(Buffer.from(SVG), { fallback: await rasterizeSvg(SVG) });
  pres.slides.get(0).shapes.addPictureFrame("rect", 0, 0, 495, 200, image);
  await pres.save(at("svg.pptx"));
  const drawn = (DISABLE_SYSTEM_FONTS_LOAD?: string) => {
    const env = { ...process.env, HOME: at("home"), USERPROFILE: at("home"), DISABLE_SYSTEM_FONTS_LOAD };
    const args = ["dist/cli/main.js", "render", at("svg.pptx"), "-o", "-", "--format", "png", "--width", "300"];
    const { status, stdout } = spawnSync(process.execPath, args, { env });
    expect(status).toBe(0);
    return stdout;
  };
  const [usual, withSearch, withoutSearch] = [drawn(), drawn(""), drawn("1")];
  expect([usual.equals(withSearch), usual.equals(withoutSearch)]).toEqual([true, false]);
});

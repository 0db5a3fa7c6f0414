import { BackgroundType, FillType, Presentation, SchemeColor } from "slidewright";
import { expect, test } from "vitest";
import { failsWith } from "../support/decks.js";
import { changedParts, expectSound, partXml, slideXml } from "../support/index.js";

test("a theme's name, colours, fonts and styles are written in place", async () => {
  const pres = new Presentation();
  const { theme } = pres.masters.get(0);
  expect(pres.masterTheme).toBe(theme);
  theme.set({
    name: "A & B",
    colorScheme: { dark1: { color: "#102030" } },
    fontScheme: { major: { latinFont: "Georgia" } },
  });
  const { fillStyles, lineStyles, effectStyles, backgroundFillStyles } = theme.formatScheme;
  fillStyles.get(1).fillType = FillType.Pattern;
  fillStyles.get(0).gradientFormat.linearGradientAngle = 45;
  fillStyles.get(2).solidFillColor.color = "red";
  backgroundFillStyles.get(0).solidFillColor.color = "blue";
  lineStyles.get(2).width = 4;
  effectStyles.get(1).enableGlowEffect();
  effectStyles.get(0).isNoEffects = false;
  expect(() => (fillStyles.get(1).fillType = undefined)).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(() => (fillStyles.get(2).solidFillColor.color = undefined)).toThrow(failsWith("INVALID_ARGUMENT"));
  expect(() => (theme.colorScheme.accent1.color = undefined)).toThrow(failsWith("INVALID_ARGUMENT"));

  const saved = partXml(await expectSound(pres), "ppt/theme/theme1.xml");
  expect(saved.attributes.name).toBe("A & B");
  expect(saved.get("a:dk1").xml).toBe('<a:dk1><a:srgbClr val="102030"/></a:dk1>');
  expect(saved.get("a:majorFont/a:latin").attributes).toEqual({ typeface: "Georgia" });
  expect(saved.get("a:fillStyleLst").childNames).toEqual(["a:gradFill", "a:pattFill", "a:solidFill"]);
  expect(saved.get("a:bgFillStyleLst").children[0]!.get("a:srgbClr").attributes.val).toBe("0000FF");
  expect(saved.findAll("a:lnStyleLst/a:ln")[2]!.attributes.w).toBe("50800");
  expect(saved.findAll("a:effectStyle")[1]!.find("a:glow")).toBeDefined();
});

test("a background is its own, themed or inherited", async () => {
  const pres = new Presentation();
  const before = await pres.toBytes();
  const { background } = pres.slides.get(0);
  expect([background.type, background.styleIndex, background.styleColor.color]).toEqual(Array(3).fill(undefined));
  background.fillFormat.solidFillColor.color = "navy";
  background.styleIndex = undefined;
  expect(background.type).toBe(BackgroundType.OwnBackground);
  const themed = pres.slides.addEmptySlide().background;
  themed.type = BackgroundType.OwnBackground;
  themed.set({ styleIndex: 1002, styleColor: { schemeColor: SchemeColor.Accent2 } });

  const bytes = await expectSound(pres);
  expect(slideXml(bytes).get("p:bg/p:bgPr/a:solidFill/a:srgbClr").attributes.val).toBe("000080");
  expect(slideXml(bytes, 1).get("p:bg").xml).toBe(
    '<p:bg><p:bgRef idx="1002"><a:schemeClr val="accent2"/></p:bgRef></p:bg>',
  );
  background.type = BackgroundType.NotDefined;
  expect(changedParts(before, await pres.toBytes())).not.toContain("ppt/slides/slide1.xml");
});

import { invalidArgument } from "../errors.js";
import { ensureChild, findChild, removeChildren } from "../schema/children.js";
import { centipoints, coordinate, percent, tokens } from "../schema/codecs.js";
import type { Storage } from "../schema/property.js";
import { TabAlignment } from "./enums.js";

/** A vertical distance: in points, from 0 to 1,584, or in percent of a line, where 100 is single spacing. */
export type TextSpacing =
  { readonly points: number; readonly percent?: undefined } | { readonly percent: number; readonly points?: undefined };

/** A tab stop. */
export interface Tab {
  /** The distance from the left margin of the text frame, in points. */
  readonly position: number;
  /** How text lines up there. */
  readonly alignment: TabAlignment;
}

const spacingPoints = centipoints(0, 158_400);
const spacingPercent = percent(0, 13_200);
const tabAlignment = tokens("TabAlignment", TabAlignment);
const MOST_TABS = 32;

/** The spacing in a child of paragraph properties. Its domain lists examples. */
export function spacing(elementName: string): Storage<TextSpacing | undefined> {
  return {
    domain: { kind: "values", values: [{ points: 0 }, { points: 1584 }, { percent: 90 }, { percent: 13_200 }] },
    clearable: true,
    get(slot) {
      const holder = findChild(slot.find(), elementName);
      const points = spacingPoints.read(findChild(holder, "a:spcPts")?.attr("val"));
      if (points !== undefined) return Object.freeze({ points });
      const share = spacingPercent.read(findChild(holder, "a:spcPct")?.attr("val"));
      return share === undefined ? undefined : Object.freeze({ percent: share });
    },
    set(slot, value, name) {
      if (value === undefined) {
        removeChildren(slot.find(), elementName);
        return;
      }
      const given = Object.entries(value ?? {}).filter(([, amount]) => amount !== undefined);
      const [unit, amount] = (given.length === 1 ? given[0]! : []) as [string?, unknown?];
      if (unit !== "points" && unit !== "percent") throw invalidArgument(name, value, "{ points } or { percent }");
      const text = (unit === "points" ? spacingPoints : spacingPercent).write(amount, `${name}.${unit}`);
      const holder = ensureChild(slot.ensure(), elementName);
      ensureChild(holder, unit === "points" ? "a:spcPts" : "a:spcPct").setAttr("val", text);
    },
  };
}

/** The tab stops of paragraph properties. Its domain lists examples. */
export const tabStops: Storage<readonly Tab[] | undefined> = {
  domain: { kind: "values", values: [[], [{ position: 72, alignment: TabAlignment.Decimal }]] },
  clearable: true,
  get(slot) {
    const tabs = findChild(slot.find(), "a:tabLst")
      ?.childrenNamed("a:tab")
      .map((tab) =>
        Object.freeze({
          position: coordinate.read(tab.attr("pos")) ?? 0,
          alignment: tabAlignment.read(tab.attr("algn")) ?? TabAlignment.Left,
        }),
      );
    return tabs && Object.freeze(tabs);
  },
  set(slot, value, name) {
    if (value === undefined) {
      removeChildren(slot.find(), "a:tabLst");
      return;
    }
    if (!Array.isArray(value) || value.length > MOST_TABS) {
      throw invalidArgument(name, value, `an array of at most ${MOST_TABS} { position, alignment }`);
    }
    const stops = Array.from(value as (Partial<Tab> | undefined)[], (tab, index) => ({
      position: Number(coordinate.write(tab?.position, `${name}[${index}].position`)),
      alignment: tabAlignment.write(tab?.alignment ?? TabAlignment.Left, `${name}[${index}].alignment`),
    }));
    const list = ensureChild(slot.ensure(), "a:tabLst");
    list.clear();
    for (const { position, alignment } of stops.sort((first, second) => first.position - second.position)) {
      list.append(list.create("a:tab").setAttr("pos", position).setAttr("algn", alignment));
    }
  },
};

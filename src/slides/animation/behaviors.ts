// The markup of the behaviours that effects are made of. Ids are given when an effect joins a tree.
import { type Markup, xml } from "../../opc/markup.js";

export const HOLD: Markup = xml` fill="hold"`;

/** Writes behaviours for one target. Times are in milliseconds. */
export class Behaviors {
  constructor(private readonly target: Markup) {}

  common(duration: number | string, timing?: Markup, names: string[] = [], own?: Markup, delay?: number): Markup {
    const start = delay !== undefined && xml`<p:stCondLst><p:cond delay="${delay}"/></p:stCondLst>`;
    const list = names.map((name) => xml`<p:attrName>${name}</p:attrName>`);
    return xml`
      <p:cBhvr${own}>
        <p:cTn id="" dur="${duration}"${timing}>${start}</p:cTn>
        <p:tgtEl>${this.target}</p:tgtEl>
        ${list.length > 0 && xml`<p:attrNameLst>${list}</p:attrNameLst>`}
      </p:cBhvr>`;
  }

  set(name: string, value: string, duration: number | string, delay?: number): Markup {
    const common = this.common(duration, duration === "indefinite" ? undefined : HOLD, [name], undefined, delay);
    return xml`<p:set>${common}<p:to><p:strVal val="${value}"/></p:to></p:set>`;
  }

  filter(filter: string, isExit: boolean, duration: number, timing?: Markup): Markup {
    return xml`<p:animEffect transition="${isExit ? "out" : "in"}" filter="${filter}">${this.common(duration, timing)}</p:animEffect>`;
  }

  /** Takes a property from one number or formula to another. */
  animate(name: string, values: readonly (string | number)[], common: (names: string[]) => Markup): Markup {
    const points = values.map((value, index) => {
      const stored = typeof value === "number" ? xml`<p:fltVal val="${value}"/>` : xml`<p:strVal val="${value}"/>`;
      return xml`<p:tav tm="${index * 100_000}"><p:val>${stored}</p:val></p:tav>`;
    });
    return xml`<p:anim calcmode="lin" valueType="num">${common([name])}<p:tavLst>${points}</p:tavLst></p:anim>`;
  }

  rotate(degrees: number, duration: number, delay?: number): Markup {
    return xml`<p:animRot by="${Math.round(degrees * 60_000)}">${this.common(duration, HOLD, ["r"], undefined, delay)}</p:animRot>`;
  }

  scale(percent: number, duration: number, timing = HOLD): Markup {
    const by = Math.round(percent * 1000);
    return xml`<p:animScale>${this.common(duration, timing)}<p:by x="${by}" y="${by}"/></p:animScale>`;
  }

  color(name: string, color: Markup, own?: Markup): Markup {
    return xml`<p:animClr clrSpc="rgb" dir="cw">${this.common(2000, HOLD, [name], own)}<p:to>${color}</p:to></p:animClr>`;
  }

  move(path: string): Markup {
    const common = this.common(2000, HOLD, ["ppt_x", "ppt_y"]);
    return xml`<p:animMotion origin="layout" path="${path}" pathEditMode="relative" ptsTypes="">${common}</p:animMotion>`;
  }
}

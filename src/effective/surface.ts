import type { Color } from "../drawing/color/color.js";
import { colorElementIn, resolveColor, resolveSchemeColor } from "../drawing/color/resolve.js";
import { inheritedShapes } from "../drawing/placeholders.js";
import { colorMapOf, themeScheme } from "../drawing/theme/lookup.js";
import { livePartOf, type Part } from "../opc/part.js";
import { unwrap } from "../schema/alternate-content.js";
import { findChild } from "../schema/children.js";
import type { XmlElement } from "../xml/element.js";

/** One step of an inheritance chain. Lists of them run from the nearest to the farthest. */
export interface Layer {
  readonly element: XmlElement | undefined;
  /** What `phClr` stands for in the element. */
  readonly styleColor?: Color | undefined;
}

const FIRST_BACKGROUND_STYLE = 1001;
const STYLE_LISTS: Readonly<Record<string, string>> = { "a:lnRef": "a:lnStyleLst", "a:effectRef": "a:effectStyleLst" };
const THEME_FONT = /^\+(mj|mn)-(lt|ea|cs)$/;

/** What has been looked up that depends only on the theme and the colour map. */
class Lookups {
  readonly colors = new Map<string, Color | undefined>();
  readonly fonts = new Map<string, string | undefined>();
  readonly derived = new WeakMap<object, Map<unknown, unknown>>();
}

/**
 * The part on which things are shown, which gives them a theme and a colour map wherever they are stored. It keeps
 * what it has looked up, so use one for a whole slide and never across an edit.
 */
export class Surface {
  private readonly lookups: Lookups;
  private readonly chains = new Map<XmlElement, readonly XmlElement[]>();
  private styles: XmlElement | undefined;

  /** It goes on with what `previous` has looked up, if that has the same theme and colour map. */
  constructor(
    readonly part: Part,
    previous?: Surface,
  ) {
    this.lookups = previous && haveOneTheme(part, previous.part) ? previous.lookups : new Lookups();
  }

  /** What `make` derives from `base` and `key` under this theme, made once. The two must always mean the same step. */
  derived<Value>(base: object, key: unknown, make: () => Value): Value {
    let values = this.lookups.derived.get(base);
    if (!values) this.lookups.derived.set(base, (values = new Map()));
    return remembered(values, key, make) as Value;
  }

  /** The colour inside a holder such as `a:solidFill`. */
  color(holder: XmlElement | undefined, styleColor?: Color): Color | undefined {
    const markup = colorElementIn(holder)?.toString();
    if (markup === undefined) return undefined;
    const key = styleColor ? markup + styleColor.toHex() : markup;
    return remembered(this.lookups.colors, key, () => resolveColor(holder, this.part, styleColor));
  }

  /** A theme colour such as `tx1` or `accent1`. */
  schemeColor(name: string): Color {
    return remembered(this.lookups.colors, name, () => resolveSchemeColor(name, this.part))!;
  }

  /** The theme's fill, `a:ln` or `a:effectStyle` that a reference such as `a:fillRef` names, with its colour. */
  style(reference: XmlElement | undefined): Layer {
    if (!reference) return { element: undefined };
    const index = Number(reference.attr("idx"));
    const isBackground = index >= FIRST_BACKGROUND_STYLE;
    this.styles ??= themeScheme(this.part, "a:fmtScheme");
    const list = findChild(
      this.styles,
      STYLE_LISTS[reference.name] ?? (isBackground ? "a:bgFillStyleLst" : "a:fillStyleLst"),
    );
    const style = list?.children[index - (isBackground ? FIRST_BACKGROUND_STYLE : 1)];
    return { element: style && unwrap(style), styleColor: this.color(reference) };
  }

  /**
   * A typeface, with a reference such as `+mn-lt` looked up in the theme. Where the theme leaves that font empty, its
   * font for `script` (`Jpan`, `Arab` ...) serves. `undefined` where there is none.
   */
  font(typeface: string, script?: string): string | undefined {
    if (!typeface.startsWith("+")) return typeface || undefined;
    return remembered(this.lookups.fonts, typeface + (script ?? ""), () => {
      const [, family, kind] = THEME_FONT.exec(typeface) ?? [];
      if (!kind) return typeface;
      const fonts = findChild(themeScheme(this.part, "a:fontScheme"), family === "mj" ? "a:majorFont" : "a:minorFont");
      const general = findChild(fonts, kind === "lt" ? "a:latin" : `a:${kind}`);
      const particular = script ? fonts?.children.find((font) => font.attr("script") === script) : undefined;
      return [general, particular].map((font) => font?.attr("typeface")).find(Boolean);
    });
  }

  /** A shape and the placeholders that it inherits from, nearest first. */
  chainOf(shape: XmlElement): readonly XmlElement[] {
    return remembered(this.chains, shape, () => [shape, ...inheritedShapes(shape, livePartOf(shape) ?? this.part)]);
  }
}

function haveOneTheme(one: Part, other: Part): boolean {
  const schemes = ["a:clrScheme", "a:fontScheme", "a:fmtScheme"] as const;
  return (
    colorMapOf(one) === colorMapOf(other) &&
    schemes.every((name) => themeScheme(one, name) === themeScheme(other, name))
  );
}

/** The value of a key, made on first use. */
export function remembered<Key, Value>(values: Map<Key, Value>, key: Key, make: () => Value): Value {
  const known = values.get(key);
  if (known !== undefined || values.has(key)) return known as Value;
  const value = make();
  values.set(key, value);
  return value;
}

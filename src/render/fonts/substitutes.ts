// The open fonts that stand in for those of Office.
export type PackagedFamily = "Carlito" | "Caladea" | "Arimo" | "Tinos" | "Cousine" | "DejaVu Sans";

export interface Substitute {
  readonly family: PackagedFamily;
  /** The original's average width over the substitute's. */
  readonly stretch: number;
  /** The original's ascent over its ascent and descent. */
  readonly ascentShare: number | undefined;
  /** Also where the original is heavy in its regular style. */
  readonly bold: boolean;
}

type Row = readonly [names: RegExp, family: PackagedFamily, stretch?: number, ascent?: number, descent?: number];

/** The first match counts. Rows with a stretch other than 1 are estimates. */
const ROWS: readonly Row[] = [
  [/^calibri light/, "Carlito", 0.988],
  [/^(calibri|carlito)/, "Carlito"],
  [/^caladea/, "Caladea"],
  // Caladea has not had the widths of Cambria since its revision of 2020.
  [/^cambria/, "Caladea", 1.06, 0.95, 0.222],
  [/^(arial|helvetica|liberation sans) narrow/, "Arimo", 0.82, 0.922, 0.21],
  [/^arial black/, "Arimo", 1.15, 1.101, 0.31],
  [/^(arial|helvetica|arimo|liberation sans|microsoft sans)/, "Arimo"],
  [/^(times|tinos|liberation serif)/, "Tinos"],
  [/^(courier|cousine|liberation mono)/, "Cousine"],
  [/^aptos display/, "Arimo", 0.91, 0.939, 0.282],
  [/^aptos narrow/, "Carlito", 0.98, 0.939, 0.282],
  [/^aptos( (light|semibold|extrabold|black))?$/, "Arimo", 0.97, 0.939, 0.282],
  [/^verdana/, "DejaVu Sans", 1, 1.005, 0.21],
  [/^tahoma/, "DejaVu Sans", 0.875, 1, 0.207],
  [/^dejavu sans$/, "DejaVu Sans"],
  [/^lucida (sans( unicode)?)$/, "DejaVu Sans", 0.97, 1.097, 0.44],
  [/^lucida grande/, "DejaVu Sans", 0.97, 0.967, 0.211],
  [/^segoe ui (semi)?light/, "Arimo", 0.96, 1.079, 0.251],
  [/^segoe ui/, "Arimo", 0.995, 1.079, 0.251],
  [/^trebuchet/, "Arimo", 1.02, 0.939, 0.222],
  [/^(century gothic|avant ?garde)/, "Arimo", 1.09, 0.971, 0.22],
  [/^corbel/, "Carlito", 1.01, 0.952, 0.269],
  [/^candara/, "Carlito", 1.035, 0.952, 0.269],
  [/^gill sans/, "Carlito", 0.995, 0.929, 0.23],
  [/^tw cen/, "Carlito", 0.98, 0.856, 0.233],
  [/^franklin gothic.*cond/, "Arimo", 0.8, 0.917, 0.217],
  [/^franklin gothic/, "Arimo", 0.94, 0.917, 0.217],
  [/^(impact|haettenschweiler)/, "Arimo", 0.85, 1.009, 0.211],
  [/^comic sans/, "Arimo", 1.06, 1.102, 0.291],
  [/^(open sans|noto sans$)/, "Arimo", 1.06, 1.069, 0.293],
  [/^roboto( (light|medium|black))?$/, "Arimo", 1, 0.928, 0.244],
  [/^lato/, "Carlito", 1.07, 0.987, 0.213],
  [/^(montserrat|poppins|gotham)/, "Arimo", 1.12, 0.968, 0.251],
  [/^georgia/, "Tinos", 1.1, 0.917, 0.219],
  [/^constantia/, "Caladea", 1.1, 0.952, 0.269],
  [/garamond/, "Tinos", 0.96, 0.862, 0.263],
  [/^perpetua/, "Tinos", 0.88, 0.82, 0.326],
  [/^(palatino|book antiqua)/, "Tinos", 1.1, 0.923, 0.282],
  [/^bookman/, "Caladea", 1.23, 0.942, 0.232],
  [/^century/, "Tinos", 1.14, 0.986, 0.216],
  [/^rockwell/, "Caladea", 1.15, 0.946, 0.229],
  [/^consolas/, "Cousine", 0.916, 0.92, 0.251],
  [/mono\b|console|typewriter|menlo|monaco|\bcode\b/, "Cousine"],
  [/yahei|jhenghei|meiryo|malgun|微软雅黑|微軟正黑|メイリオ|맑은/, "Arimo", 1.07, 1.058, 0.262],
  [/narrow|condensed/, "Arimo", 0.82],
  [/sans/, "Arimo"],
  [/serif|roman|script|baskerville|bodoni|didot|goudy|calisto|minion|mincho|simsun|mingliu|batang|宋|明/, "Tinos"],
];
/** Lucida Sans Unicode has no bold style, so it keeps its regular widths where the substitute grows wider. */
const WITHOUT_BOLD = 0.88;
const HEAVY = /\b(black|heavy|(semi|demi|extra|ultra)?bold|demi|impact|haettenschweiler)\b/;

/** `name` is in lower case. */
export function substituteFor(name: string, isBold: boolean): Substitute {
  const [, family = "Arimo", stretch = 1, ascent, descent = 0] = ROWS.find(([names]) => names.test(name)) ?? [];
  const narrowing = isBold && name === "lucida sans unicode" ? WITHOUT_BOLD : 1;
  return {
    family,
    stretch: stretch * narrowing,
    ascentShare: ascent && ascent / (ascent + descent),
    bold: isBold || HEAVY.test(name),
  };
}

/** The npm package of a family, and the file of one style in it. */
export function packagedFile(family: PackagedFamily, bold: boolean, italic: boolean): [name: string, file: string] {
  if (family === "DejaVu Sans") {
    const style = (bold ? "Bold" : "") + (italic ? "Oblique" : "");
    return ["dejavu-fonts-ttf", `ttf/DejaVuSans${style && "-"}${style}.ttf`];
  }
  const style = (bold ? "700Bold" : "400Regular") + (italic ? "_Italic" : "");
  return [`@expo-google-fonts/${family.toLowerCase()}`, `${style}/${family}_${style}.ttf`];
}

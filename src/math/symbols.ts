/** Operators that take limits and an operand. */
export const LARGE_OPERATORS = /^[∑∏∐∫∬∭∮∯∰⋀⋁⋂⋃⨀⨁⨂⨄⨆]$/u;
export const BARS = /^(?:[‾¯_▁]|\u0305|\u0332)$/u;
export const BRACES = /^[⏞⏟⏜⏝⎴⎵]$/u;

/** Accents as MathML spells them, with the combining characters that Office uses. */
export const ACCENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "^": "\u0302",
    ˆ: "\u0302",
    "~": "\u0303",
    "˜": "\u0303",
    "˙": "\u0307",
    "¨": "\u0308",
    "→": "\u20D7",
    ˇ: "\u030C",
    "˘": "\u0306",
    "´": "\u0301",
    "`": "\u0300",
  }),
);

// The installed families that are tried for a character that the text's own font lacks.
const JAPANESE = ["Yu Gothic", "Meiryo", "Hiragino Sans", "Noto Sans CJK JP", "Noto Sans JP", "MS Gothic", "IPAGothic"];
const KOREAN = ["Malgun Gothic", "Apple SD Gothic Neo", "Noto Sans CJK KR", "Noto Sans KR", "NanumGothic"];
const SIMPLIFIED = [
  "Microsoft YaHei",
  "PingFang SC",
  "Noto Sans CJK SC",
  "Noto Sans SC",
  "WenQuanYi Zen Hei",
  "SimSun",
];
const TRADITIONAL = ["Microsoft JhengHei", "PingFang TC", "Noto Sans CJK TC", "Noto Sans TC"];
const GENERAL = [
  ...["Segoe UI Symbol", "Segoe UI Emoji", "Nirmala UI", "Leelawadee UI", "Thonburi", "Loma", "Ebrima", "Tahoma"],
  ...["Apple Symbols", "Noto Sans Symbols", "Noto Sans Symbols 2", "Noto Sans Math", "Cambria Math", "Noto Emoji"],
  ...["DejaVu Math TeX Gyre", "Symbola", "Arial Unicode MS", "FreeSerif", "Droid Sans Fallback"],
];
const SCRIPTS =
  "Arabic Hebrew Thai Lao Khmer Myanmar Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Ethiopic Mongolian";

export const EAST_ASIAN =
  /[\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7af\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef\u{20000}-\u{3ffff}]/u;

/** The language picks among the regional forms of Chinese characters. */
export function fallbackFamilies(character: string, language: string): string[] {
  if (EAST_ASIAN.test(character)) {
    const byLanguage = /^ja/.test(language) ? JAPANESE : /^zh-(TW|HK|MO|Hant)/.test(language) ? TRADITIONAL : [];
    const isKorean = /^ko/.test(language) || /\p{sc=Hangul}/u.test(character);
    return [...(isKorean ? KOREAN : byLanguage), ...SIMPLIFIED, ...JAPANESE, ...TRADITIONAL, ...KOREAN, ...GENERAL];
  }
  const script = SCRIPTS.split(" ").find((name) => new RegExp(`\\p{sc=${name}}`, "u").test(character));
  return [...(script ? [`Noto Sans ${script}`, `${script} Sangam MN`] : []), ...GENERAL, ...SIMPLIFIED];
}

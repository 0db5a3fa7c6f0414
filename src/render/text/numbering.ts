import type { EffectiveParagraphFormat } from "../../effective/text-values.js";
import { BulletType } from "../../text/enums.js";

const LATIN = "abcdefghijklmnopqrstuvwxyz";
const ROMAN = "m1000 cm900 d500 cd400 c100 xc90 l50 xl40 x10 ix9 v5 iv4 i1";
const CHINESE = "〇一二三四五六七八九";

type Numeral = (value: number) => string;

/** After the last letter come doubled ones: aa, bb. */
const letters =
  (alphabet: string): Numeral =>
  (value) =>
    alphabet[(value - 1) % alphabet.length]!.repeat(Math.min(30, Math.ceil(value / alphabet.length)));
const digits =
  (zero: number): Numeral =>
  (value) =>
    String(value).replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
const circled =
  (one: number, most: number): Numeral =>
  (value) =>
    value <= most ? String.fromCharCode(one + value - 1) : String(value);
const chineseDigits: Numeral = (value) => String(value).replace(/\d/g, (digit) => CHINESE[Number(digit)]!);

function roman(value: number): string {
  let text = "";
  for (const [, numeral = "", worth] of ROMAN.matchAll(/([a-z]+)(\d+)/g)) {
    text += numeral.repeat(Math.floor(value / Number(worth)));
    value %= Number(worth);
  }
  return text;
}

function chinese(value: number): string {
  if (value < 10 || value > 99) return chineseDigits(value);
  return `${value < 20 ? "" : CHINESE[Math.floor(value / 10)]}十${value % 10 ? CHINESE[value % 10] : ""}`;
}

/** By the start of a scheme's name. The first match counts. */
const NUMERALS: readonly (readonly [string, Numeral])[] = [
  ["alphaLc", letters(LATIN)],
  ["alphaUc", letters(LATIN.toUpperCase())],
  ["romanLc", roman],
  ["romanUc", (value) => roman(value).toUpperCase()],
  ["circleNumWdBlack", circled(0x2776, 10)],
  ["circleNum", circled(0x2460, 20)],
  ["arabicDb", digits(0xff10)],
  ["arabic1", letters("أبتثجحخدذرزسشصضطظعغفقكلمنهوي")],
  ["arabic2", letters("أبجدهوزحطيكلمنسعفصقرشتثخذضظغ")],
  ["hebrew", letters("אבגדהוזחטיכלמנסעפצקרשת")],
  ["ea1Ch", chinese],
  ["ea1", chineseDigits],
  ["thaiAlpha", letters("กขคงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ")],
  ["thaiNum", digits(0xe50)],
  ["hindiAlpha1", letters("कखगघङचछजझञटठडढणतथदधनपफबभमयरलवशषसह")],
  ["hindiAlpha", letters("अआइईउऊऋऌएऐओऔ")],
  ["hindiNum", digits(0x966)],
];

export function numberLabel(scheme: string, value: number): string {
  const text = (NUMERALS.find(([start]) => scheme.startsWith(start))?.[1] ?? String)(value);
  if (scheme.endsWith("ParenBoth")) return `(${text})`;
  if (scheme.endsWith("ParenR")) return `${text})`;
  if (scheme.endsWith("Period")) return text + (scheme.endsWith("DbPeriod") ? "．" : ".");
  return scheme.endsWith("Minus") ? `${text}-` : text;
}

/** Counts the paragraphs of a body. A list goes on past deeper paragraphs, and starts again after any other. */
export class Numbering {
  private readonly lists: ({ key: string; value: number } | undefined)[] = [];

  /** The label of the next paragraph that has text: its number, or its bullet's character. */
  next({ depth, bullet }: EffectiveParagraphFormat): string {
    const { numberedBulletStyle: scheme, numberedBulletStartWith: start } = bullet;
    const list = this.lists[depth];
    this.lists.length = depth;
    // A bullet is one character, though the stored drawings of SmartArt have it twice.
    const [symbol = ""] = bullet.char;
    if (bullet.type !== BulletType.Numbered) return bullet.type === BulletType.Symbol ? symbol : "";
    const key = scheme + start;
    const value = list?.key === key ? list.value + 1 : Math.min(32_767, Math.max(1, start));
    this.lists[depth] = { key, value };
    return numberLabel(scheme, value);
  }
}

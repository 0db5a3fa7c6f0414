// The nearest Unicode characters to those of the symbol fonts, which have codes of their own.
const FIRST_CODE = 0x20;
const PRIVATE_PAGE = 0xf000;
const UNKNOWN = "•";

/** Runs of characters by the code of the first. */
const TABLES: Readonly<Record<string, Readonly<Record<number, string>>>> = {
  symbol: {
    0x20: " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼",
    0xa0: "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…│─↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑",
  },
  wingdings: {
    0x21: "✏✂✁",
    0x28: "☎✆✉✉",
    0x36: "⌛⌨",
    0x3e: "✇✍✍✌",
    0x45: "☜☞☝☟☝☺☺☹",
    0x4e: "☠⚐⚑✈☼",
    0x54: "❄✝✞✝✠✡☪☯",
    0x5d: "☸♈♉♊♋♌♍♎♏♐♑♒♓&&●❍■□□❑❒⬧⧫◆❖⬥⊠⍓⌘❀✿❝❞",
    0x80: "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿",
    0x9e: "·•▪○○◉◉◎❍▪◻✦✦★✶✴✹✵",
    0xb2: "✧",
    0xb5: "✪✰",
    0xc3: "↲↳",
    0xd5: "⌫⌦◄➢▲▼➲➲",
    0xdf: "←→↑↓↖↗↙↘⬅➔⬆⬇⬉⬈⬋⬊⇦⇨⇧⇩⬄⇳⬁⬀⬃⬂▭▫✗✓☒☑",
  },
  "wingdings 2": {
    0x4f: "✗✓☒☑☒☒⊗⊗",
    0x69: "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿",
    0x95: "·••●○○○◉◉◉▪▪◼■□□□□▣▣▣▣⬩⬥⬥◆◇◈◈◈◈⬪⬧⬧⧫◊",
    0xde: "✱✱✱✱✱✱✱",
    0xe9: "★★✶✶✷✷✹✹",
  },
  "wingdings 3": {
    0x21: "←→↑↓↖↗↙↘",
    0x5a: "⇦⇨",
    0x66: "←→↑↓↖↗↙↘↔↕▲▼△▽◀▶◁▷◣◢◤◥◂▸▴▾",
    0x81: "▲▼◀▶◄►▲▼",
    0x8f: "←→↑↓←→↑↓←→↑↓←→↑↓←→↑↓",
    0xc5: "⬅➡⬆⬇",
  },
  webdings: { 0x31: "□❐◂▸▴▾", 0x3c: "■●", 0x59: "♥", 0x61: "✓", 0x63: "□", 0x67: "■", 0x6e: "●", 0x72: "✕?" },
};

export function isSymbolFont(family: string): boolean {
  return Object.hasOwn(TABLES, family.toLowerCase());
}

/** Whether a character is on the private page that files use for symbol fonts. */
export function isSymbolCode(code: number): boolean {
  return code >= PRIVATE_PAGE && code <= PRIVATE_PAGE + 0xff;
}

/** Symbols without a likeness become a bullet. A private code in an ordinary font is read as Symbol's. */
export function symbolToUnicode(family: string, character: string): string {
  const code = character.codePointAt(0)!;
  if (code > 0xff && !isSymbolCode(code)) return character;
  const low = code & 0xff;
  if (low <= FIRST_CODE) return " ";
  for (const [first, run] of Object.entries(TABLES[isSymbolFont(family) ? family.toLowerCase() : "symbol"]!)) {
    const symbol = run[low - Number(first)];
    if (symbol) return symbol;
  }
  return UNKNOWN;
}

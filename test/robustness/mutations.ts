// Seeded damage to bytes, to XML and to the relationships of a deck.
import { strToU8 } from "fflate";
import { parseXml, partText, type Parts } from "../support/index.js";

export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  below(bound: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % bound;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }
}

/** The seeds of a run: a few by default, or `FUZZ_CASES` of them from `FUZZ_SEED`. */
export function seeds(usual: number): number[] {
  const first = Number(process.env.FUZZ_SEED ?? 0);
  return Array.from({ length: Number(process.env.FUZZ_CASES ?? usual) }, (_, index) => first + index);
}

export function mutateBytes(original: Uint8Array, dice: Dice): Uint8Array {
  let bytes = Buffer.from(original);
  for (let count = 1 + dice.below(3); count > 0 && bytes.length > 0; count--) {
    // Half of the damage goes to the end, where an archive has its directory.
    const at = bytes.length - 1 - dice.below(dice.below(2) ? bytes.length : Math.ceil(bytes.length / 8));
    const end = Math.min(bytes.length, at + 1 + dice.below(8));
    const kind = dice.below(12);
    if (kind < 6) bytes[at]! ^= 1 << dice.below(8);
    else if (kind < 9) bytes.fill(dice.pick([0, 0xff, 0x7f]), at, end);
    else if (kind === 9) bytes = Buffer.concat([bytes.subarray(0, at), bytes.subarray(end)]);
    else if (kind === 10) bytes = Buffer.concat([bytes.subarray(0, end), bytes.subarray(at)]);
    else bytes = bytes.subarray(0, at);
  }
  return bytes;
}

const TOKENS = `< > / & ; " ' = : ]]> <!-- --> -- <![CDATA[ <? ?> &#0; &#x110000; &lt; <a> </a> <b/> x é`.split(" ");

export function mutateText(text: string, dice: Dice): string {
  const at = dice.below(text.length);
  const added = dice.pick(["", dice.pick(TOKENS), dice.pick([" ", "\r", "\x01", "\0"]), text.slice(at - 6, at)]);
  return text.slice(0, at) + added + text.slice(at + dice.below(3));
}

const ODD_VALUES = [
  ...["", " ", "0", "1", "2", "-1", "1.5", "1e999", "NaN", "50%", "4294967296", "999999999", "9".repeat(30)],
  ...["true", "rId1", "rId2", "__proto__", "constructor", "%", "%zz", "/", "..", "#", "&#xD800;", "a b", "phClr"],
];

function mutateStructure(text: string, dice: Dice): string {
  const root = parseXml(text);
  const nodes = [root, ...root.descendants()];
  const [node, other] = [dice.pick(nodes), dice.pick(nodes)];
  const put = (markup: string) => text.slice(0, node.start) + markup + text.slice(node.end);
  const [first, second] = node.start < other.start ? [node, other] : [other, node];
  const kind = dice.below(6);
  if (kind === 0) return put(node.xml + node.xml);
  if (kind === 1) return put(other.xml);
  if (kind === 2) return put(node.children.map((child) => child.xml).join(""));
  if (kind > 3 || first.end > second.start) return put("");
  const between = text.slice(first.end, second.start);
  return text.slice(0, first.start) + second.xml + between + first.xml + text.slice(second.end);
}

function replaceOne(text: string, pattern: RegExp, dice: Dice, replace: (name: string) => string): string {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const match = dice.pick(matches);
  return text.slice(0, match.index) + replace(match[1]!) + text.slice(match.index + match[0].length);
}

/** A copy of a deck's parts with up to four of them damaged. */
export function mutateParts(original: Parts, dice: Dice): Parts {
  const parts = new Map(original);
  const names = [...original.keys()];
  const markup = names.filter((name) => /\.(xml|rels)$/.test(name));
  const slides = markup.filter((name) => name.startsWith("ppt/slides/"));
  for (let count = 1 + dice.below(4); count > 0; count--) {
    const name = dice.pick(dice.below(3) ? markup : slides);
    const text = partText(original, name);
    const set = (changed: string) => parts.set(name, strToU8(changed));
    const kind = dice.below(20);
    if (kind === 0) parts.delete(dice.pick(names));
    else if (kind === 1) parts.set(name, mutateBytes(original.get(name)!, dice));
    else if (kind === 2) set(mutateText(text, dice));
    else if (kind === 3) parts.set(dice.pick(names), original.get(name)!);
    else if (kind < 12 && name.endsWith(".rels")) {
      const target = dice.pick([dice.pick(names), name.replace(/_rels\/|\.rels$/g, "")]);
      set(replaceOne(text, / (Target)="[^"]*"/g, dice, () => ` Target="/${target}"`));
    } else if (kind % 2) set(mutateStructure(text, dice));
    else {
      const odd = (attribute: string) => (dice.below(4) ? ` ${attribute}="${dice.pick(ODD_VALUES)}"` : "");
      set(replaceOne(text, / (?!xmlns)([\w:]+)="[^"]*"/g, dice, odd));
    }
  }
  return parts;
}

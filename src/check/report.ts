import { SlidewrightError } from "../errors.js";
import { isDamage } from "../opc/damage.js";
import type { Part } from "../opc/part.js";
import type { Relationship, Relationships } from "../opc/relationships.js";
import type { XmlElement } from "../xml/element.js";
import type { Finding, FindingCode } from "./finding.js";

/** How many findings of one code and severity a part may have. The last of them tells how many more there are. */
const MOST_REPEATS = 5;
const LONGEST_QUOTE = 80;

/** Collects findings. */
export class Report {
  /** The number of the slide that a part belongs to, by the part's name. */
  readonly slideNumbers = new Map<string, number>();
  /** The names of the parts that nothing uses. PowerPoint has no cause to read them, so their faults are warnings. */
  readonly unused = new Set<string>();
  private readonly groups = new Map<string, { kept: Finding[]; count: number }>();
  private readonly unreadable = new Set<Part>();

  error(code: FindingCode, part: string, message: string, element?: XmlElement): void {
    this.add("error", code, part, message, element);
  }

  warn(code: FindingCode, part: string, message: string, element?: XmlElement): void {
    this.add("warning", code, part, message, element);
  }

  add(given: Finding["severity"], code: FindingCode, part: string, message: string, element?: XmlElement): void {
    const severity = this.unused.has(part) ? "warning" : given;
    const key = severity + code + part;
    const group = this.groups.get(key) ?? { kept: [], count: 0 };
    this.groups.set(key, group);
    if (++group.count > MOST_REPEATS) return;
    const shape = shapeAround(element);
    group.kept.push({ severity, code, part, ...(shape && { shape }), message });
  }

  /** The result of reading a part. Where it is damaged, that is reported once and there is no result. */
  read<T>(part: Part | undefined, read: (part: Part) => T): T | undefined {
    if (!part || this.unreadable.has(part)) return undefined;
    try {
      return read(part);
    } catch (error) {
      if (!(error instanceof SlidewrightError) || (error.code !== "LIMIT_EXCEEDED" && !isDamage(error))) throw error;
      this.unreadable.add(part);
      this.error(error.code === "MALFORMED_XML" ? error.code : "DAMAGED_PART", part.name, error.message);
      return undefined;
    }
  }

  rootOf(part: Part | undefined): XmlElement | undefined {
    return this.read(part, ({ root }) => root);
  }

  /** All of a part's relationships, or `undefined` where they cannot be read. */
  linksOf(rels: Relationships): Relationship[] | undefined {
    return rels.storage ? this.read(rels.storage, () => rels.all()) : [];
  }

  /** The parts that a part is related to by a type. */
  related(part: Part, type: string): Part[] {
    return this.read(part.rels.storage, () => part.rels.ofType(type).flatMap((link) => link.part ?? [])) ?? [];
  }

  /** Errors first. */
  findings(): Finding[] {
    const all = [...this.groups.values()].flatMap(({ kept, count }) =>
      kept.map((finding, index) => {
        const slide = this.slideNumbers.get(finding.part);
        const more = index === MOST_REPEATS - 1 && count > MOST_REPEATS;
        const message = finding.message + (more ? ` The part has ${count - MOST_REPEATS} more of this kind.` : "");
        return { ...finding, ...(slide !== undefined && { slide }), message };
      }),
    );
    return all.sort((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  }
}

function shapeAround(start: XmlElement | undefined): Finding["shape"] {
  for (let element = start; element && element.name !== "p:spTree"; element = element.parent) {
    const identity = element.children.find(({ name }) => name.startsWith("p:nv"))?.child("p:cNvPr");
    if (identity) return { id: Number(identity.attr("id")) || 0, name: identity.attr("name") ?? "" };
  }
  return undefined;
}

/** A file's own text, made short and safe for a message. */
export function quote(text: string | undefined = ""): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** The items whose key an earlier item has. Those without a key are left out. */
export function repeats<T>(items: Iterable<T>, keyOf: (item: T) => unknown = (item) => item): T[] {
  const seen = new Set<unknown>();
  return [...items].filter((item) => {
    const key = keyOf(item);
    return key !== undefined && seen.size === seen.add(key).size;
  });
}

/** An attribute that holds an id, so that `07` equals `7`. */
export function idOf(element: XmlElement, attribute = "id"): string | undefined {
  return element
    .attr(attribute)
    ?.trim()
    .replace(/^\+?0*(?=\d)/, "");
}

import { invalidArgument } from "../../errors.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { ensureChild, findChild, removeChildren } from "../../schema/children.js";
import { boolean, integer, string } from "../../schema/codecs.js";
import { deckOf } from "../../schema/deck.js";
import type { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import type { Slide } from "../../slides/slide.js";
import type { XmlElement } from "../../xml/element.js";
import { dropForbidden } from "../../xml/escape.js";
import { atomically } from "../../xml/transaction.js";

/**
 * Where a click or a hover leads: an address, a slide of the same deck, or an action. It is frozen, so assign a new
 * one to change it. A string may be assigned in place of `{ url }`.
 */
export type Hyperlink = Readonly<
  { tooltip?: string | undefined } & (
    | { url: string; slide?: undefined; action?: undefined }
    | { slide: Slide; url?: undefined; action?: undefined }
    | ({ url?: undefined; slide?: undefined } & (
        | { action: "nextSlide" | "previousSlide" | "firstSlide" | "lastSlide" | "lastSlideViewed" | "endShow" }
        | { action: "none" | "media" }
        | { action: "file" | "program"; path: string }
        | { action: "presentation"; path: string; slideIndex?: number; slideTitle?: string }
        | { action: "customShow"; showId: number; returnAfter?: boolean }
        | { action: "macro"; name: string }
        | { action: "oleVerb"; verb: number }
        | { action: "other"; command: string; path?: string }
      ))
  )
>;

type Fields = Readonly<Record<string, unknown>>;

/** A link as the file has it: the `action` attribute and the target of the relationship. */
interface Stored {
  readonly command?: string;
  readonly target?: Part | string | undefined;
}

const SCHEME = "ppaction://";
const SLIDE_JUMP = `${SCHEME}hlinksldjump`;
const JUMPS = ["nextSlide", "previousSlide", "firstSlide", "lastSlide", "lastSlideViewed", "endShow"];
const PLAIN_ACTIONS = new Map([
  ...JUMPS.map((action) => [action, `${SCHEME}hlinkshowjump?jump=${action.toLowerCase()}`] as const),
  ["none", `${SCHEME}noaction`],
  ["media", `${SCHEME}media`],
]);
const ACTION_FIELDS = new Map([
  ["file", ["path"]],
  ["program", ["path"]],
  ["presentation", ["path", "slideIndex", "slideTitle"]],
  ["customShow", ["showId", "returnAfter"]],
  ["macro", ["name"]],
  ["oleVerb", ["verb"]],
  ["other", ["command", "path"]],
]);

/** The link in a child of a `cNvPr` or of character properties. */
export function readHyperlink(holder: Slot, elementName: string): Hyperlink | undefined {
  const element = findChild(holder.find(), elementName);
  if (!element) return undefined;
  const tooltip = element.attr("tooltip");
  return Object.freeze({ ...readDestination(element, holder.part), ...(tooltip ? { tooltip } : {}) });
}

/** Sets or removes a link. A link that is changed keeps its sound and highlighting. */
export function writeHyperlink(
  holder: Slot,
  elementName: string,
  value: Hyperlink | string | undefined,
  propertyName: string,
): void {
  const holders = [holder, ...holder.twins];
  if (value === undefined) {
    for (const each of holders) removeChildren(each.find(), elementName);
    return;
  }
  const link = checkFields(typeof value === "string" ? { url: value } : value, propertyName);
  const tooltip = link.tooltip === undefined ? "" : string.write(link.tooltip, `${propertyName}.tooltip`);
  const old = readHyperlink(holder, elementName);
  const stored = old && leadAlike(old, link) ? undefined : toStored(link, holder.part, propertyName);
  atomically(() => {
    for (const each of holders) {
      const element = stored ? ensureChild(each.ensure(), elementName) : findChild(each.find(), elementName);
      if (stored && element) store(element, stored, holder.part);
      if (element && (element.attr("tooltip") ?? "") !== tooltip) element.setAttr("tooltip", tooltip || undefined);
    }
  });
}

function readDestination(element: XmlElement, part: Part): Hyperlink {
  const command = element.attr("action") ?? "";
  const relationship = part.rels.get(element.attr("r:id"));
  const path = relationship?.external ? relationship.target : undefined;
  if (command === "" || command === SLIDE_JUMP) {
    const target = relationship?.type === RelationshipType.slide ? relationship.part : undefined;
    if (target) return { slide: deckOf(part).slideOf(target, "slide") };
    return path ? { url: path } : { action: "none" };
  }
  for (const [action, plain] of PLAIN_ACTIONS) if (plain === command.toLowerCase()) return { action } as Hyperlink;
  const text = command.startsWith(SCHEME) ? command.slice(SCHEME.length) : "";
  if (path) {
    if (text === "hlinkfile") return { action: "file", path };
    if (text === "program") return { action: "program", path };
    const [, index, slideTitle] = /^hlinkpres\?slideindex=(\d+)&slidetitle=(.*)$/s.exec(text) ?? [];
    if (index) return { action: "presentation", path, slideIndex: Number(index), ...(slideTitle && { slideTitle }) };
  }
  const [, showId, returns] = /^customshow\?id=(\d+)(&return=true)?$/.exec(text) ?? [];
  if (showId) return { action: "customShow", showId: Number(showId), ...(returns && { returnAfter: true }) };
  const [, name, verb] = /^(?:macro\?name=(.+)|ole\?verb=(-?\d+))$/s.exec(text) ?? [];
  if (name) return { action: "macro", name };
  return verb ? { action: "oleVerb", verb: Number(verb) } : { action: "other", command, ...(path && { path }) };
}

function checkFields(value: unknown, name: string): Fields {
  const link = (typeof value === "object" && value !== null && !(value instanceof View) ? value : {}) as Fields;
  const kind = ["url", "slide", "action"].find((key) => link[key] !== undefined);
  if (!kind) throw invalidArgument(name, value, "a string, { url }, { slide } or { action }");
  const extra = ACTION_FIELDS.get(link.action as string);
  if (kind === "action" && !extra && !PLAIN_ACTIONS.has(link.action as string)) {
    const actions = [...PLAIN_ACTIONS.keys(), ...ACTION_FIELDS.keys()];
    throw invalidArgument(`${name}.action`, link.action, `one of ${actions.join(", ")}`);
  }
  const allowed = [kind, ...(extra ?? []), "tooltip"];
  const unknown = Object.keys(link).find((key) => link[key] !== undefined && !allowed.includes(key));
  if (unknown !== undefined) throw invalidArgument(`A property of ${name}`, unknown, `one of ${allowed.join(", ")}`);
  return link;
}

function leadAlike(first: Fields, second: Fields): boolean {
  return Object.keys({ ...first, ...second }).every((key) => key === "tooltip" || first[key] === second[key]);
}

function toStored(link: Fields, part: Part, name: string): Stored {
  if (link.url !== undefined) return { target: address(link.url, `${name}.url`) };
  if (link.slide !== undefined) return { command: SLIDE_JUMP, target: slidePart(link.slide, part, `${name}.slide`) };
  const path = (): string => address(link.path, `${name}.path`);
  switch (link.action) {
    case "file":
      return { command: `${SCHEME}hlinkfile`, target: path() };
    case "program":
      return { command: `${SCHEME}program`, target: path() };
    case "presentation": {
      const index = integer(1).write(link.slideIndex ?? 1, `${name}.slideIndex`);
      const title = string.write(link.slideTitle ?? "", `${name}.slideTitle`);
      return { command: `${SCHEME}hlinkpres?slideindex=${index}&slidetitle=${title}`, target: path() };
    }
    case "customShow": {
      const id = customShowId(link.showId, part, `${name}.showId`);
      const returns = boolean.write(link.returnAfter ?? false, `${name}.returnAfter`) === "1";
      return { command: `${SCHEME}customshow?id=${id}${returns ? "&return=true" : ""}` };
    }
    case "macro":
      return { command: `${SCHEME}macro?name=${filled(link.name, `${name}.name`)}` };
    case "oleVerb":
      return { command: `${SCHEME}ole?verb=${integer().write(link.verb, `${name}.verb`)}` };
    case "other":
      return { command: filled(link.command, `${name}.command`), target: link.path === undefined ? undefined : path() };
    default:
      return { command: PLAIN_ACTIONS.get(link.action as string)! };
  }
}

function store(element: XmlElement, { command, target }: Stored, part: Part): void {
  const type = typeof target === "string" ? RelationshipType.hyperlink : RelationshipType.slide;
  element.setAttr("r:id", target ? part.rels.reference(type, target) : "");
  element.setAttr("action", command).setAttr("invalidUrl", undefined);
}

function filled(value: unknown, name: string): string {
  const text = dropForbidden(string.write(value, name));
  if (text.trim() === "") throw invalidArgument(name, value, "a string that is not empty");
  return text;
}

/** Office refuses a whole deck over one address with a malformed host or port. */
function address(value: unknown, name: string): string {
  const text = filled(value, name);
  const isMalformed = /^\s*(https?|ftp):/i.test(text) && !(URL.canParse(text) && text.includes("://"));
  if (isMalformed || /[\t\r\n]/.test(text)) throw invalidArgument(name, value, "a well-formed address or path");
  return text;
}

function slidePart(slide: unknown, source: Part, name: string): Part {
  const part = slide instanceof View ? slide.slot.part : undefined;
  if (part?.pkg === source.pkg && part.view === slide && part.root.name === "p:sld") return part;
  throw invalidArgument(name, slide, "a slide of the same deck");
}

function customShowId(value: unknown, part: Part, name: string): string {
  const id = integer(0, 2 ** 32 - 1).write(value, name);
  const shows = deckOf(part).main.root.child("p:custShowLst")?.children ?? [];
  if (shows.some((show) => show.attr("id") === id)) return id;
  throw invalidArgument(name, value, "the id of a custom show of this deck");
}

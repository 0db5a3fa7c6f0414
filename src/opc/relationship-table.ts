import type { ChildWatcher, XmlElement } from "../xml/element.js";
import { dropForbidden } from "../xml/escape.js";
import { onRollback } from "../xml/transaction.js";
import { xml } from "./markup.js";
import { NAMESPACES } from "./namespaces.js";
import { resolveTarget } from "./part-names.js";
import type { ParseWatcher, Part } from "./part.js";
import { usualSpelling } from "./relationship-types.js";
import type { Relationships } from "./relationships.js";
import { UsualList } from "./usual-list.js";

/** Some producers forget `TargetMode` on an address. */
const OUTSIDE = /^(#|[a-z][a-z\d+.-]+:)/i;

const USUAL = new UsualList(
  "Relationships",
  NAMESPACES.pr,
  /Relationship Id="(\w*)" Type="([\w:/.-]*)" Target="([\w:/.%?=#-]*)"(?: TargetMode="(\w*)")?/,
);

const [LIST_START, LIST_END] = xml`<Relationships xmlns="${NAMESPACES.pr}">|</Relationships>`
  .toDocument([])
  .split("|") as [string, string];

/** The text of a relationships part that is new. */
export const NO_RELATIONSHIPS: string = LIST_START + LIST_END;

/** A link from a part to another part or to something outside. It never changes: remove it and add another. */
export class Relationship {
  /** The type in its Transitional spelling. */
  readonly type: string;
  readonly external: boolean;
  /** Set where an element refers to this relationship by its id, so that it goes when the last such element does. */
  referenced = false;
  private node: XmlElement | undefined;
  private resolved: Part | undefined;

  constructor(
    private readonly table: RelationshipTable,
    readonly id: string,
    type: string,
    readonly target: string,
    mode: string | undefined,
  ) {
    this.type = usualSpelling(type);
    this.external = mode?.toLowerCase() === "external" || OUTSIDE.test(target);
  }

  get owner(): Relationships {
    return this.table.owner;
  }

  get element(): XmlElement {
    if (!this.node) this.table.parse();
    return this.node!;
  }

  /** Ties this relationship to the element that stores it. */
  bind(element: XmlElement): void {
    this.node = element;
    element.view = this;
  }

  /** The part at the other end, or `undefined` where it is outside or missing. */
  get part(): Part | undefined {
    if (this.external) return undefined;
    const { pkg, sourceName } = this.table.owner;
    this.resolved ??=
      pkg.find(resolveTarget(sourceName, this.target)) ??
      pkg.find(resolveTarget(sourceName, this.target.replace(/[#?].*/s, "").trim()));
    return this.resolved?.removed ? undefined : this.resolved;
  }
}

/** Lookup tables over a relationships part, which follow its XML. Usual XML is not parsed until it is to change. */
export class RelationshipTable implements ChildWatcher, ParseWatcher {
  readonly byId = new Map<string, Relationship>();
  readonly byType = new Map<string, Set<Relationship>>();
  private byTarget: Map<Part | string, Relationship[]> | undefined;
  /** What was read from the text, in order. */
  private readonly unparsed: Relationship[] = [];
  /** The items of a new part's list, for as long as they are only added to. */
  private newItems: string | undefined;
  private parsedRoot: XmlElement | undefined;

  private constructor(
    readonly owner: Relationships,
    private readonly storage: Part,
  ) {
    if (storage.isNew && !storage.replaced && !storage.parsed && storage.text() === NO_RELATIONSHIPS) {
      this.newItems = "";
      storage.parseWatcher = this;
      return;
    }
    const text = storage.parsed ? undefined : USUAL.textOf(storage);
    if (text === undefined) {
      this.partParsed(storage.root);
      return;
    }
    USUAL.forEachItem(text, (item) => {
      this.unparsed.push(this.index(new Relationship(this, item[1]!, item[2]!, item[3]!, item[4])));
    });
    storage.parseWatcher = this;
  }

  /** The table of a part's present content. */
  static of(owner: Relationships, storage: Part): RelationshipTable {
    const known = storage.parseWatcher ?? storage.parsed?.root.watchers?.[0];
    return (known as RelationshipTable | undefined) ?? new RelationshipTable(owner, storage);
  }

  /** Returns the root, parsing the part if that has not been done. */
  parse(): XmlElement {
    return this.parsedRoot ?? this.storage.root;
  }

  all(): Relationship[] {
    const views = this.parsedRoot?.children.map((child) => child.view as Relationship | undefined);
    return views?.filter((view) => view !== undefined) ?? this.unparsed.slice();
  }

  add(id: string, type: string, target: string, mode: "External" | undefined): Relationship {
    if (this.parsedRoot || this.newItems === undefined) {
      const root = this.parse();
      const element = root.create("pr:Relationship").setAttr("Id", id).setAttr("Type", type);
      return root.append(element.setAttr("Target", target).setAttr("TargetMode", mode)).view as Relationship;
    }
    const { text } =
      xml`<Relationship Id="${id}" Type="${type}" Target="${target}"${mode && xml` TargetMode="${mode}"`}/>`;
    this.newItems += text;
    this.storage.restate(LIST_START + this.newItems + LIST_END);
    const relationship = this.index(new Relationship(this, id, type, dropForbidden(target), mode));
    this.unparsed.push(relationship);
    onRollback(() => {
      relationship.element.remove();
    });
    return relationship;
  }

  find(type: string, target: Part | string): Relationship | undefined {
    if (!this.byTarget) {
      this.byTarget = new Map();
      for (const relationship of this.byId.values()) this.indexTarget(relationship);
    }
    const ofType = this.byType.get(type);
    return this.byTarget.get(target)?.find((candidate) => ofType?.has(candidate));
  }

  partParsed(root: XmlElement): void {
    this.parsedRoot = root;
    root.children.forEach((child, index) => {
      const known = this.unparsed[index];
      if (known) known.bind(child);
      else this.childAdded(child);
    });
    root.watchers = [this];
  }

  childAdded(child: XmlElement): void {
    if (child.name !== "pr:Relationship" && child.name !== "{}Relationship") return;
    if (!child.view) {
      const read = (name: string): string => child.attr(name) ?? "";
      new Relationship(this, read("Id"), read("Type"), read("Target"), child.attr("TargetMode")).bind(child);
    }
    this.index(child.view as Relationship);
  }

  childRemoved(child: XmlElement): void {
    const relationship = child.view as Relationship;
    if (this.byId.get(relationship.id) === relationship) this.byId.delete(relationship.id);
    this.byType.get(relationship.type)?.delete(relationship);
  }

  private index(relationship: Relationship): Relationship {
    if (!this.byId.has(relationship.id)) this.byId.set(relationship.id, relationship);
    const ofType = this.byType.get(relationship.type);
    if (ofType) ofType.add(relationship);
    else this.byType.set(relationship.type, new Set([relationship]));
    if (this.byTarget) this.indexTarget(relationship);
    return relationship;
  }

  private indexTarget(relationship: Relationship): void {
    const target = relationship.external ? relationship.target : relationship.part;
    if (!target) return;
    const known = this.byTarget!.get(target);
    if (known) known.push(relationship);
    else this.byTarget!.set(target, [relationship]);
  }
}

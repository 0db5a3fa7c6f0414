import { listAttributes, readAttribute, writeAttribute } from "./attributes.js";
import type { XmlDocument } from "./document.js";
import { escapeText, unescapeText } from "./escape.js";
import { CONTENT_START, END, NAME_END, NEXT, RECORD, scan, START, type XmlIndex } from "./scanner.js";
import { declarationOf, type Scope } from "./scope.js";
import { inTransaction, onRollback } from "./transaction.js";
import { Writer } from "./writer.js";

/** Told of each child that an element gains or loses, rollbacks included, so that a cache never has to rescan. */
export interface ChildWatcher {
  childAdded(child: XmlElement, position: number): void;
  childRemoved(child: XmlElement): void;
}

const BEFORE_NAME = ["<", " ", "\n", "\t", "\r"];
const LESS = 60;
/** A growing array takes room for 16 more, so one that is shorter than this is copied at its exact size instead. */
const FEW_CHILDREN = 8;
const NO_CHILDREN: XmlElement[] = [];

/**
 * An element: a window on indexed source text until it is changed. Its children are made when first asked for,
 * and whatever is unchanged is written back as a slice of the source.
 */
export class XmlElement {
  parent: XmlElement | undefined = undefined;
  /** Set on a document's root alone. */
  document: XmlDocument | undefined = undefined;
  /** The public object that stands for this element, kept here so that it is always the same one. */
  view: unknown = undefined;
  watchers: ChildWatcher[] | undefined = undefined;
  /** Whether this element or anything in it differs from its source. */
  changed: boolean;

  private tag: string | undefined = undefined;
  private nodes: XmlElement[] | undefined = undefined;
  /** The raw text, comments included, between the previous sibling and this element. */
  private lead = "";
  /** The raw text after the last child, or content that `rewriteContent` was given and that has no nodes yet. */
  private tail = "";

  private constructor(
    /** The canonical name, such as `a:off`. */
    readonly name: string,
    private readonly spelling: string,
    public scope: Scope,
    private readonly source: XmlIndex | undefined,
    private readonly record: number,
  ) {
    this.changed = source === undefined;
  }

  /** The element of one record of an index. */
  static at(source: XmlIndex, record: number, outer: Scope): XmlElement {
    const nameEnd = source.records[record + NAME_END]!;
    const scope = nameEnd < 0 ? outer.enter(tagAt(source, record)) : outer;
    const { name, spelling } = scope.resolve(source.text.slice(source.records[record + START]! + 1, Math.abs(nameEnd)));
    return new XmlElement(name, spelling, scope, source, record);
  }

  /** A new, empty element that is not yet inserted, spelled with the prefixes in force here. */
  create(name: string): XmlElement {
    const spelling = this.scope.spell(name);
    const element = new XmlElement(name, spelling ?? name, this.scope, undefined, 0);
    element.tag = "";
    element.nodes = NO_CHILDREN;
    if (spelling === undefined) element.declare(prefixOf(name));
    return element;
  }

  /** A deep copy that is not yet inserted. */
  clone(): XmlElement {
    const copy = new XmlElement(this.name, this.spelling, this.scope, this.source, this.record);
    if (!this.changed) return copy;
    copy.changed = true;
    copy.tag = this.tag;
    copy.tail = this.tail;
    copy.nodes = this.nodes?.map((child) => Object.assign(child.clone(), { parent: copy, lead: child.lead }));
    return copy;
  }

  /** A deep copy under another name of the same namespace. */
  cloneAs(name: string): XmlElement {
    const copy = this.create(name);
    copy.tag = this.tagText();
    for (const child of this.children) copy.append(child.clone());
    return copy;
  }

  /** The document that holds this element, or `undefined` once it or an ancestor is removed. */
  get ownerDocument(): XmlDocument | undefined {
    let top = this.parent;
    if (!top) return this.document;
    while (top.parent) top = top.parent;
    return top.document;
  }

  /** An attribute's value. A prefix in the name is canonical, as in `r:id`. */
  attr(name: string): string | undefined {
    const spelling = isNamespaced(name) ? this.scope.spell(name) : name;
    return spelling === undefined ? undefined : readAttribute(this.tagText(), spelling);
  }

  /** Sets an attribute or, for `undefined`, removes it. The value that it already has changes nothing. */
  setAttr(name: string, value: string | number | undefined): this {
    const text = typeof value === "number" ? String(value) : value;
    const old = this.attr(name);
    if (old === text) return this;
    let spelling = name;
    if (isNamespaced(name)) {
      if (old !== undefined) this.noteLoss();
      if (!this.scope.spell(name)?.includes(":")) this.declare(prefixOf(name));
      spelling = this.scope.spell(name)!;
    }
    this.setTag(writeAttribute(this.tagText(), spelling, text));
    return this;
  }

  /** Every attribute but namespace declarations, by canonical name. */
  attributes(): [name: string, value: string][] {
    return listAttributes(this.tagText())
      .filter(([name]) => name !== "xmlns" && !name.startsWith("xmlns:"))
      .map(([name, value]) => [isNamespaced(name) ? this.scope.nameOf(name) : name, value]);
  }

  /** The element's own text, without that of its children. */
  get text(): string {
    let text = "";
    for (const child of this.children) text += unescapeText(child.lead);
    return text + unescapeText(this.tail);
  }

  set text(text: string) {
    if (this.children.length === 0 && text === this.text) return;
    this.clear();
    this.setTail(escapeText(text));
  }

  /** The child elements. The array may or may not follow later changes, so ask again after one, or copy it. */
  get children(): readonly XmlElement[] {
    return this.nodes ?? this.expand();
  }

  child(name: string): XmlElement | undefined {
    for (const child of this.children) if (child.name === name) return child;
    return undefined;
  }

  childrenNamed(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  /** The first element at the end of a path of child names. */
  find(...path: readonly string[]): XmlElement | undefined {
    let element = path.length === 0 ? this : this.child(path[0]!);
    for (let step = 1; element && step < path.length; step++) element = element.child(path[step]!);
    return element;
  }

  /** The nearest ancestor of a name. */
  closest(name: string): XmlElement | undefined {
    return this.parent?.name === name ? this.parent : this.parent?.closest(name);
  }

  /** The descendants with one of these names, or all of them, in document order. */
  descendants(...names: readonly string[]): XmlElement[] {
    const locals = names.map((name) => name.slice(name.lastIndexOf(":") + 1));
    const found: XmlElement[] = [];
    const visit = (parent: XmlElement): void => {
      if (locals.length > 0 && !locals.some((local) => parent.mayHold(local))) return;
      for (const child of parent.children) {
        if (names.length === 0 || names.includes(child.name)) found.push(child);
        visit(child);
      }
    };
    visit(this);
    return found;
  }

  /** False only where the content certainly lacks this raw text. It lets a search skip making nodes. */
  mayHold(text: string): boolean {
    return this.nodes !== undefined || this.sourceContent().includes(text);
  }

  /** The content as it is written, while no node has been made of it. */
  get rawContent(): string | undefined {
    return this.nodes ? undefined : this.sourceContent();
  }

  /** Replaces `rawContent` with well-formed markup in this element's scope, still without making nodes. */
  rewriteContent(markup: string): void {
    this.setTail(markup);
    if (inTransaction()) onRollback(() => (this.nodes = undefined));
  }

  /** Inserts or moves a child, whatever the schema's order is: see `insertChild` for that. */
  insertAt(index: number, child: XmlElement): XmlElement {
    const position = child.parent === this && this.children.indexOf(child) < index ? index - 1 : index;
    child.remove();
    child.adoptScope(this.scope);
    this.splice(position, undefined, child);
    return child;
  }

  append(child: XmlElement): XmlElement {
    return this.insertAt(this.children.length, child);
  }

  /** The position among its parent's children. Edits gather at the end, so the search starts there. */
  get position(): number {
    return this.parent?.children.lastIndexOf(this) ?? -1;
  }

  replaceWith(other: XmlElement): XmlElement {
    this.parent?.insertAt(this.position, other);
    this.remove();
    return other;
  }

  remove(): void {
    if (!this.parent) return;
    this.noteLoss();
    this.parent.splice(this.position, this, undefined);
  }

  /** Removes every child element. */
  clear(): void {
    for (let index = this.children.length - 1; index >= 0; index--) this.children[index]!.remove();
  }

  /** The element as XML. Prefixes that an ancestor declares stay undeclared. */
  toString(): string {
    const writer = new Writer();
    this.write(writer);
    return writer.finish();
  }

  write(writer: Writer): void {
    const { source, record, nodes } = this;
    if (!this.changed) {
      writer.copy(source!.text, source!.records[record + START]!, source!.records[record + END]!);
      return;
    }
    const content = nodes ? this.tail : this.sourceContent();
    const isEmpty = content === "" && !nodes?.length;
    const contentStart = source?.records[record + CONTENT_START];
    const keepsTags = source && this.tag === undefined && !isEmpty && contentStart !== source.records[record + END];
    if (keepsTags) writer.copy(source.text, source.records[record + START]!, contentStart!);
    else writer.add(`<${this.spelling}${this.tagText()}${isEmpty ? "/>" : ">"}`);
    for (const child of nodes ?? NO_CHILDREN) {
      writer.add(child.lead);
      child.write(writer);
    }
    writer.add(content);
    if (keepsTags) writer.copy(source.text, this.contentEnd(), source.records[record + END]!);
    else if (!isEmpty) writer.add(`</${this.spelling}>`);
  }

  private tagText(): string {
    return (this.tag ??= tagAt(this.source!, this.record));
  }

  private sourceContent(): string {
    if (this.tail !== "") return this.tail;
    return this.source!.text.slice(this.source!.records[this.record + CONTENT_START], this.contentEnd());
  }

  private contentEnd(): number {
    const { text, records } = this.source!;
    const end = records[this.record + END]!;
    if (end === records[this.record + CONTENT_START]) return end;
    let position = end - this.spelling.length - "</>".length;
    while (text.charCodeAt(position) !== LESS) position--;
    return position;
  }

  private expand(): XmlElement[] {
    if (this.tail !== "") return this.expandRewritten();
    const source = this.source!;
    const { text, records } = source;
    const last = records[this.record + NEXT]!;
    let count = 0;
    for (let record = this.record + RECORD; record < last; record = records[record + NEXT]!) count++;
    const nodes = count > 0 ? new Array<XmlElement>(count) : NO_CHILDREN;
    let position = records[this.record + CONTENT_START]!;
    for (let index = 0, record = this.record + RECORD; index < count; record = records[record + NEXT]!) {
      const child = XmlElement.at(source, record, this.scope);
      child.parent = this;
      if (position !== records[record + START]) child.lead = text.slice(position, records[record + START]);
      position = records[record + END]!;
      nodes[index++] = child;
    }
    this.tail = text.slice(position, this.contentEnd());
    return (this.nodes = nodes);
  }

  private expandRewritten(): XmlElement[] {
    const holder = XmlElement.at(scan(`<x>${this.tail}</x>`, "New content", Infinity), 0, this.scope);
    this.nodes = holder.expand();
    this.tail = holder.tail;
    for (const child of this.nodes) child.parent = this;
    return this.nodes;
  }

  private splice(index: number, removed: XmlElement | undefined, added: XmlElement | undefined): void {
    const nodes = this.nodes ?? this.expand();
    if (removed) {
      nodes.splice(index, 1);
      removed.parent = undefined;
    } else if (added) {
      if (nodes.length < FEW_CHILDREN) this.nodes = withItemAt(nodes, index, added);
      else if (index >= nodes.length) nodes.push(added);
      else nodes.splice(index, 0, added);
      added.parent = this;
    }
    this.markChanged();
    this.watchers?.forEach((watcher) => {
      if (removed) watcher.childRemoved(removed);
      else watcher.childAdded(added!, index);
    });
    if (inTransaction()) onRollback(() => this.splice(index, added, removed));
  }

  private setTag(tag: string): void {
    const old = this.tag;
    this.tag = tag;
    this.markChanged();
    if (inTransaction()) onRollback(() => (this.tag = old));
  }

  private setTail(tail: string): void {
    const old = this.tail;
    this.tail = tail;
    this.markChanged();
    if (inTransaction()) onRollback(() => (this.tail = old));
  }

  private markChanged(): void {
    if (this.changed) return;
    this.changed = true;
    if (inTransaction()) onRollback(() => (this.changed = false));
    this.parent?.markChanged();
  }

  private noteLoss(): void {
    const document = this.ownerDocument;
    if (document) document.mayHaveLostReferences = true;
  }

  private declare(prefix: string): void {
    this.setTag(writeAttribute(this.tagText(), declarationOf(prefix), this.scope.vocabulary.uriOf(prefix)));
    this.setScope(this.scope);
  }

  /** Declares here the prefixes that this element uses and that its new parent lacks or binds otherwise. */
  private adoptScope(outer: Scope): void {
    if (outer === this.scope) return;
    const lost = this.scope.prefixesLostIn(outer);
    const markup = lost.length > 0 ? this.toString() : "";
    for (const prefix of lost) {
      if (!usesPrefix(markup, prefix) || readAttribute(this.tagText(), declarationOf(prefix)) !== undefined) continue;
      const uri = this.scope.uriOf(prefix) ?? (prefix === "" ? "" : undefined);
      this.setTag(writeAttribute(this.tagText(), declarationOf(prefix), uri));
    }
    this.setScope(outer);
  }

  private setScope(outer: Scope): void {
    const old = this.scope;
    const declares = this.tag?.includes("xmlns") ?? this.source!.records[this.record + NAME_END]! < 0;
    const scope = declares ? outer.enter(this.tagText()) : outer;
    if (scope === old) return;
    this.scope = scope;
    if (inTransaction()) onRollback(() => (this.scope = old));
    if (this.nodes) for (const child of this.nodes) child.setScope(scope);
  }
}

function withItemAt<T>(items: readonly T[], position: number, item: T): T[] {
  const copy = new Array<T>(items.length + 1);
  for (let index = 0; index < items.length; index++) copy[index < position ? index : index + 1] = items[index]!;
  copy[Math.min(position, items.length)] = item;
  return copy;
}

/** The text between an element's name and the end of its start tag. */
function tagAt({ text, records }: XmlIndex, record: number): string {
  const contentStart = records[record + CONTENT_START]!;
  const end = contentStart === records[record + END] ? contentStart - 2 : contentStart - 1;
  return text.slice(Math.abs(records[record + NAME_END]!), end);
}

function isNamespaced(attribute: string): boolean {
  return attribute.includes(":") && !attribute.startsWith("xml");
}

function prefixOf(name: string): string {
  return name.slice(0, name.indexOf(":"));
}

/** Errs towards yes. `Requires` and `Ignorable` name prefixes in their values. */
function usesPrefix(markup: string, prefix: string): boolean {
  if (prefix === "") return /<[^\s/<>:!?]+[\s/>]/.test(markup);
  if (markup.includes(`${prefix}:`) && BEFORE_NAME.some((before) => markup.includes(`${before}${prefix}:`)))
    return true;
  const lists = markup.match(/(?:Requires|Ignorable)\s*=\s*(?:"[^"]*"|'[^']*')/g) ?? [];
  return lists.some((list) => list.split(/[\s"']/).includes(prefix));
}

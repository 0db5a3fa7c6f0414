import { listAttributes, readAttribute, writeAttribute } from "./attributes.js";
import type { XmlDocument } from "./document.js";
import { escapeText, unescapeText } from "./escape.js";
import { isNamespaced, prefixOf, usesPrefix } from "./prefixes.js";
import { CONTENT_START, contentEndAt, END, NAME_END, NEXT, RECORD, START, tagAt, type XmlIndex } from "./records.js";
import { remembering } from "./remembering.js";
import { scan } from "./scanner.js";
import { declarationOf, type Name, type Scope } from "./scope.js";
import { onRollback } from "./transaction.js";

/** Told of each child that an element gains or loses, rollbacks included, so that a cache never has to rescan. */
export interface ChildWatcher {
  childAdded(child: XmlElement, position: number): void;
  childRemoved(child: XmlElement): void;
}

/** A growing array takes room for 16 more, so one that is shorter than this is copied at its exact size instead. */
const FEW_CHILDREN = 8;
const NO_CHILDREN: XmlElement[] = [];

const indexOfContent = remembering((markup) => scan(`<x>${markup}</x>`, "New content", Infinity));

/**
 * An element: a window on indexed source text until it is changed. Its children are made when first asked for,
 * and whatever is unchanged is written back as a slice of the source.
 *
 * The copies of a template borrow their children from one model, and copy a child only when it is handed out.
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
  /** A node whose parent is not this element is borrowed. */
  private nodes: XmlElement[] | undefined = undefined;
  private mayBorrow = false;
  /** The raw text, comments included, between the previous sibling and this element. */
  private lead = "";
  /** The raw text after the last child, or content that `rewriteContent` was given and that has no nodes yet. */
  private tail = "";

  private constructor(
    /** The canonical name, such as `a:off`. */
    readonly name: string,
    private written: Name,
    private readonly source: XmlIndex | undefined,
    private readonly record: number,
  ) {
    this.changed = source === undefined;
  }

  /** The element of one record of an index. */
  static at(source: XmlIndex, record: number, outer: Scope): XmlElement {
    const nameEnd = source.records[record + NAME_END]!;
    const scope = nameEnd < 0 ? outer.enter(tagAt(source, record)) : outer;
    const written = scope.resolve(source.text.slice(source.records[record + START]! + 1, Math.abs(nameEnd)));
    return new XmlElement(written.name, written, source, record);
  }

  get scope(): Scope {
    return this.written.scope;
  }

  /** A new, empty element that is not yet inserted, spelled with the prefixes in force here. */
  create(name: string): XmlElement {
    const spelling = this.scope.spell(name);
    const element = new XmlElement(name, this.scope.resolve(spelling ?? name), undefined, 0);
    element.tag = "";
    element.nodes = NO_CHILDREN;
    if (spelling === undefined) element.declare(prefixOf(name));
    return element;
  }

  /** A deep copy that is not yet inserted. */
  clone(): XmlElement {
    const copy = new XmlElement(this.name, this.written, this.source, this.record);
    if (!this.changed) return copy;
    copy.changed = true;
    copy.tag = this.tag;
    copy.tail = this.tail;
    copy.nodes = this.nodes?.map((child) => child.cloneFor(copy));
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
    for (const child of this.nodes ?? this.expand()) text += unescapeText(child.lead);
    return text + unescapeText(this.tail);
  }

  set text(text: string) {
    if (this.outline.length > 0) this.clear();
    else if (text === unescapeText(this.tail)) return;
    this.setTail(escapeText(text));
  }

  /** The child elements. The array may or may not follow later changes, so ask again after one, or copy it. */
  get children(): readonly XmlElement[] {
    const nodes = this.nodes ?? this.expand();
    if (this.mayBorrow) {
      for (let index = 0; index < nodes.length; index++) this.childAt(index);
      this.mayBorrow = false;
    }
    return nodes;
  }

  /** The names of the children, which cost less than `children`. `childAt` gives the ones that are wanted. */
  get outline(): readonly { readonly name: string }[] {
    return this.nodes ?? this.expand();
  }

  /** The child at an index of the outline. */
  childAt(index: number): XmlElement {
    const nodes = this.nodes ?? this.expand();
    const node = nodes[index]!;
    return node.parent === this ? node : (nodes[index] = node.cloneFor(this));
  }

  child(name: string): XmlElement | undefined {
    const nodes = this.outline;
    for (let index = 0; index < nodes.length; index++) if (nodes[index]!.name === name) return this.childAt(index);
    return undefined;
  }

  childrenNamed(name: string): XmlElement[] {
    return this.childrenWhere((child) => child.name === name);
  }

  /** The children that pass a test. It may be shown a borrowed child, so it must not keep one or look above it. */
  childrenWhere(test: (child: XmlElement) => boolean): XmlElement[] {
    const nodes = this.outline as readonly XmlElement[];
    const found: XmlElement[] = [];
    for (let index = 0; index < nodes.length; index++) if (test(nodes[index]!)) found.push(this.childAt(index));
    return found;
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
    const mayLead = (element: XmlElement): boolean =>
      locals.length === 0 || locals.some((local) => element.mayHold(local));
    const visit = (parent: XmlElement): void => {
      const nodes = parent.nodes ?? parent.expand();
      for (let index = 0; index < nodes.length; index++) {
        const node = nodes[index]!;
        if (names.length === 0 || names.includes(node.name)) found.push(parent.childAt(index));
        if (mayLead(node)) visit(parent.childAt(index));
      }
    };
    if (mayLead(this)) visit(this);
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

  /** The index and the record that say all about this element, for as long as it is unchanged. */
  get origin(): { readonly index: XmlIndex; readonly record: number } | undefined {
    return this.changed ? undefined : { index: this.source!, record: this.record };
  }

  /** Replaces `rawContent` with well-formed markup in this element's scope, still without making nodes. */
  rewriteContent(markup: string): void {
    this.setTail(markup);
    onRollback(XmlElement.restoreNodes, this, undefined);
  }

  /** Inserts or moves a child, whatever the schema's order is: see `insertChild` for that. */
  insertAt(index: number, child: XmlElement): XmlElement {
    const position = child.parent === this && child.position < index ? index - 1 : index;
    if (child.parent) child.remove();
    if (child.scope !== this.scope) child.adoptScope(this.scope);
    this.attach(Math.min(position, this.outline.length), child);
    return child;
  }

  append(child: XmlElement): XmlElement {
    return this.insertAt(this.outline.length, child);
  }

  /** The position among its parent's children. Edits gather at the end, so the search starts there. */
  get position(): number {
    return this.parent?.outline.lastIndexOf(this) ?? -1;
  }

  replaceWith(other: XmlElement): XmlElement {
    this.parent?.insertAt(this.position, other);
    this.remove();
    return other;
  }

  remove(): void {
    if (!this.parent) return;
    this.noteLoss();
    XmlElement.detach(this.parent, this.position);
  }

  /** Removes every child element. */
  clear(): void {
    for (let index = this.children.length - 1; index >= 0; index--) this.children[index]!.remove();
  }

  /** The element as XML. Prefixes that an ancestor declares stay undeclared. */
  toString(): string {
    const { source, record, nodes } = this;
    if (!this.changed) return source!.text.slice(source!.records[record + START], source!.records[record + END]);
    let content = "";
    if (nodes)
      for (let index = 0; index < nodes.length; index++) content += nodes[index]!.lead + nodes[index]!.toString();
    content += nodes ? this.tail : this.sourceContent();
    const start = this.written.opening + this.tagText();
    return content === "" ? start + "/>" : start + ">" + content + this.endTag();
  }

  private cloneFor(parent: XmlElement): XmlElement {
    const copy = this.clone();
    copy.parent = parent;
    copy.lead = this.lead;
    return copy;
  }

  private tagText(): string {
    return (this.tag ??= tagAt(this.source!, this.record));
  }

  /** The source's may have space in it. */
  private endTag(): string {
    const { source, record, written } = this;
    if (!source) return written.closing;
    const start = contentEndAt(source, record);
    const end = source.records[record + END]!;
    return end - start > written.closing.length ? source.text.slice(start, end) : written.closing;
  }

  private sourceContent(): string {
    const { source, record, tail } = this;
    return tail || source!.text.slice(source!.records[record + CONTENT_START], contentEndAt(source!, record));
  }

  private expand(): XmlElement[] {
    const isRewritten = this.tail !== "";
    const source = isRewritten ? indexOfContent(this.tail) : this.source!;
    const record = isRewritten ? 0 : this.record;
    if (isRewritten) source.copies++;
    if (source.copies < 2 || source.records[record + NEXT] === record + RECORD)
      return this.readChildren(source, record);
    let model = (source.models ??= new Map()).get(record) as XmlElement | undefined;
    if (model?.scope !== this.scope) {
      source.models.set(record, (model = new XmlElement(this.name, this.written, source, record)));
      model.readChildren(source, record);
    }
    this.tail = model.tail;
    this.mayBorrow = true;
    return (this.nodes = model.nodes!.slice());
  }

  private readChildren(source: XmlIndex, parent: number): XmlElement[] {
    const { text, records } = source;
    const last = records[parent + NEXT]!;
    let count = 0;
    for (let record = parent + RECORD; record < last; record = records[record + NEXT]!) count++;
    const nodes = count > 0 ? new Array<XmlElement>(count) : NO_CHILDREN;
    let position = records[parent + CONTENT_START]!;
    for (let index = 0, record = parent + RECORD; index < count; record = records[record + NEXT]!) {
      const child = XmlElement.at(source, record, this.scope);
      child.parent = this;
      if (position !== records[record + START]) child.lead = text.slice(position, records[record + START]);
      position = records[record + END]!;
      nodes[index++] = child;
    }
    this.tail = text.slice(position, contentEndAt(source, parent));
    return (this.nodes = nodes);
  }

  private attach(index: number, child: XmlElement): void {
    const nodes = this.nodes ?? this.expand();
    if (nodes.length < FEW_CHILDREN) this.nodes = withItemAt(nodes, index, child);
    else if (index >= nodes.length) nodes.push(child);
    else nodes.splice(index, 0, child);
    child.parent = this;
    this.markChanged();
    if (this.watchers) for (const watcher of this.watchers) watcher.childAdded(child, index);
    onRollback(XmlElement.detach, this, index);
  }

  private static detach(this: void, parent: XmlElement, index: number): void {
    const child = parent.nodes!.splice(index, 1)[0]!;
    child.parent = undefined;
    parent.markChanged();
    if (parent.watchers) for (const watcher of parent.watchers) watcher.childRemoved(child);
    onRollback(() => {
      parent.attach(index, child);
    });
  }

  private setTag(tag: string): void {
    onRollback(XmlElement.restoreTag, this, this.tag);
    this.tag = tag;
    this.markChanged();
  }

  private setTail(tail: string): void {
    onRollback(XmlElement.restoreTail, this, this.tail);
    this.tail = tail;
    this.markChanged();
  }

  private markChanged(): void {
    if (this.changed) return;
    this.changed = true;
    onRollback(XmlElement.restoreChanged, this, false);
    if (this.parent?.changed === false) this.parent.markChanged();
  }

  private static restoreTag = (element: XmlElement, old: string | undefined): unknown => (element.tag = old);
  private static restoreTail = (element: XmlElement, old: string): unknown => (element.tail = old);
  private static restoreNodes = (element: XmlElement, old: undefined): unknown => (element.nodes = old);
  private static restoreChanged = (element: XmlElement, old: boolean): unknown => (element.changed = old);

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
    const old = this.written;
    const declares = this.tag?.includes("xmlns") ?? this.source!.records[this.record + NAME_END]! < 0;
    const scope = declares ? outer.enter(this.tagText()) : outer;
    if (scope === old.scope) return;
    this.written = scope.resolve(old.spelling);
    onRollback(() => (this.written = old));
    if (this.nodes) for (const child of this.children) child.setScope(scope);
  }
}

function withItemAt<T>(items: readonly T[], position: number, item: T): T[] {
  const copy = new Array<T>(items.length + 1);
  for (let index = 0; index < items.length; index++) copy[index < position ? index : index + 1] = items[index]!;
  copy[position] = item;
  return copy;
}

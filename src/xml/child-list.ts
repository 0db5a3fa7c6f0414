import type { ChildWatcher, XmlElement } from "./element.js";

/** Picks the members of a list. Its answer for an element must not change while that element stays in place. */
export type ChildFilter = (child: XmlElement) => boolean;

/** A filter for children of these names. Make it once: a list is cached by its filter's identity. */
export function named(...names: readonly string[]): ChildFilter {
  return (child) => names.includes(child.name);
}

const NO_WATCHERS: readonly ChildWatcher[] = [];

/** Some of an element's children, kept up to date as it changes, so that indexing in a loop does not rescan. */
export class ChildList implements ChildWatcher {
  private readonly members: XmlElement[];
  private positions: Map<XmlElement, number> | undefined;

  private constructor(
    private readonly parent: XmlElement,
    private readonly filter: ChildFilter,
  ) {
    // `filter` leaves spare room in its result, which adds up over thousands of short lists.
    this.members = parent.children.filter(filter).slice();
  }

  static of(parent: XmlElement, filter: ChildFilter): ChildList {
    const watchers = parent.watchers ?? NO_WATCHERS;
    for (let index = 0; index < watchers.length; index++) {
      const watcher = watchers[index];
      if (watcher instanceof ChildList && watcher.filter === filter) return watcher;
    }
    const list = new ChildList(parent, filter);
    parent.watchers = watchers.concat(list);
    return list;
  }

  /** The live members. Copy them before changing the parent in a loop. */
  get elements(): readonly XmlElement[] {
    return this.members;
  }

  indexOf(element: XmlElement): number {
    if (element.parent !== this.parent) return -1;
    if (this.members[0] === element) return 0;
    if (this.members.at(-1) === element) return this.members.length - 1;
    this.positions ??= new Map(this.members.map((member, index) => [member, index]));
    return this.positions.get(element) ?? -1;
  }

  childAdded(child: XmlElement, position: number): void {
    if (!this.filter(child)) return;
    const siblings = this.parent.children;
    let next = position + 1;
    while (next < siblings.length && !this.filter(siblings[next]!)) next++;
    if (next < siblings.length) {
      this.members.splice(this.members.indexOf(siblings[next]!), 0, child);
      this.positions = undefined;
    } else {
      this.positions?.set(child, this.members.length);
      this.members.push(child);
    }
  }

  childRemoved(child: XmlElement): void {
    const index = this.members.at(-1) === child ? this.members.length - 1 : this.members.indexOf(child);
    if (index < 0) return;
    this.members.splice(index, 1);
    if (index === this.members.length) this.positions?.delete(child);
    else this.positions = undefined;
  }
}

const WORTH_A_LIST = 8;

/**
 * The children that pass a filter that suits `childrenWhere`. A few are picked out each time, which costs less than
 * keeping a list of them.
 */
export function childrenThat(filter: ChildFilter, parent: XmlElement): readonly XmlElement[] {
  return parent.outline.length < WORTH_A_LIST ? parent.childrenWhere(filter) : ChildList.of(parent, filter).elements;
}

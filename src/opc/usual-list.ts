import type { Part } from "./part.js";

/** A longer text could exhaust the stack of a regular expression. */
const LONGEST_TEXT = 8 << 20;
const SPACE = "[ \\t\\r\\n]*";

/**
 * A list of empty elements, written as Office writes it. Text that matches is well-formed and has no escape, comment
 * or prefix, so it can be read as it stands, which is far quicker than parsing. Any other text is for the parser.
 */
export class UsualList {
  private readonly whole: RegExp;
  private readonly items: RegExp;

  /** `item` matches an element's name and attributes. */
  constructor(rootName: string, namespace: string, item: RegExp) {
    const start = `(?:<\\?xml [\\w ="'.-]*\\?>)?${SPACE}<${rootName} xmlns="${namespace.replaceAll(".", "\\.")}"`;
    this.whole = new RegExp(`^${start}>(?:${SPACE}<${item.source} ?/>)*${SPACE}</${rootName}>${SPACE}$`);
    this.items = new RegExp(item, "g");
  }

  /** The text of a part, where it is such a list and too short to pass the package's limits. */
  textOf(part: Part): string | undefined {
    const text = part.keptText();
    const { maxXmlElements, maxXmlDepth } = part.pkg.limits;
    return text.length <= Math.min(LONGEST_TEXT, maxXmlElements) && maxXmlDepth > 1 && this.whole.test(text)
      ? text
      : undefined;
  }

  forEachItem(text: string, visit: (item: RegExpExecArray) => void): void {
    this.items.lastIndex = 0;
    for (let item = this.items.exec(text); item; item = this.items.exec(text)) visit(item);
  }
}

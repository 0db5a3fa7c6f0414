import { expect, it } from "vitest";
import { DEFAULT_LIMITS } from "../../src/opc/limits.js";
import { Markup } from "../../src/opc/markup.js";
import { DOCUMENT_SCOPE, NAMESPACES } from "../../src/opc/namespaces.js";
import { XmlDocument } from "../../src/xml/document.js";
import type { XmlElement } from "../../src/xml/element.js";
import { tentatively } from "../../src/xml/transaction.js";
import { Dice, seeds } from "../robustness/mutations.js";

const TEXT =
  '<a:p x="1"> <a:pPr><a:buNone/></a:pPr><!--c--><a:r><a:rPr b="1"><a:ln><a:noFill/></a:ln></a:rPr><a:t>one</a:t></a:r>' +
  "<a:br/><a:r><a:t>two</a:t></a:r>\n</a:p>";

/** The same element from a document of its own, which shares nothing. */
const unshared = () =>
  new XmlDocument(`<a:x xmlns:a="${NAMESPACES.a}">${TEXT}</a:x>`, "/part.xml", DOCUMENT_SCOPE, DEFAULT_LIMITS).root
    .children[0]!;

/** Some element at or below another, reached in one of the ways that hand children out. */
function reach(element: XmlElement, dice: Dice): XmlElement {
  if (element.outline.length === 0 || dice.below(4) === 0) return element;
  const index = dice.below(element.outline.length);
  const { name } = element.outline[index]!;
  const ways = [
    () => element.childAt(index),
    () => element.children[index]!,
    () => element.child(name)!,
    () => element.childrenNamed(name).at(-1)!,
    () => element.descendants(name)[0]!,
  ];
  return reach(dice.pick(ways)(), dice);
}

function edit(root: XmlElement, dice: Dice) {
  const element = reach(root, dice);
  dice.pick([
    () => element.setAttr("y", dice.below(9)),
    () => (element.text = `text ${dice.below(9)}`),
    () => element !== root && element.remove(),
    () => element.clear(),
    () => element.insertAt(0, element.create("a:new")),
    () => element.append(reach(root, dice).clone()),
    () => element.rawContent !== undefined && element.rewriteContent("<a:r><a:t>again</a:t></a:r>"),
  ])();
}

it("an edit of one copy of a template shows in no other, and is the same as on an element of its own", () => {
  const template = new Markup(TEXT);
  let changed = 0;
  for (const seed of seeds(500)) {
    const dice = new Dice(seed);
    const pairs = [0, 1, 2].map(() => [template.stamp(), unshared()] as const);
    for (let step = 0; step < 12; step++) {
      const pair = dice.pick(pairs);
      const [editSeed, kind] = [dice.below(1e9), dice.below(6)];
      const run = (root: XmlElement) => edit(root, new Dice(editSeed));
      if (kind === 0) pairs.push([pair[0].clone(), pair[1].clone()]);
      else if (kind === 1) tentatively(() => run(pair[0]));
      else pair.forEach(run);
    }
    expect(pairs.map(([shared]) => shared.toString())).toEqual(pairs.map(([, own]) => own.toString()));
    for (const [shared] of pairs) {
      expect(shared.descendants().every((element) => element.parent!.children.includes(element))).toBe(true);
      if (shared.toString() !== TEXT) changed++;
    }
  }
  expect(changed).toBeGreaterThan(500);
  expect(template.stamp().descendants().map(String)).toEqual(unshared().descendants().map(String));
});

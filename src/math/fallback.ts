import { xml } from "../opc/markup.js";
import { wrapperOf } from "../schema/alternate-content.js";
import { View } from "../schema/view.js";
import { newRun, portionText } from "../text/plain-text.js";
import type { XmlElement } from "../xml/element.js";
import { onRollback } from "../xml/transaction.js";

const WRAPPER = xml`<mc:AlternateContent><mc:Choice Requires="a14"/><mc:Fallback/></mc:AlternateContent>`;

/** Puts a shape in `mc:AlternateContent`, as PowerPoint does with one that holds an equation, unless it is in one. */
export function wrapForEquations(shape: XmlElement): void {
  if (wrapperOf(shape) !== shape) return;
  const [parent, position] = [shape.parent!, shape.position];
  const wrapper = WRAPPER.stamp();
  wrapper.child("mc:Choice")!.append(shape);
  parent.insertAt(position, wrapper);
}

/** Gives readers that know no equations a copy of the shape with their characters as plain text. */
export function renewFallback(shape: XmlElement): void {
  const wrapper = shape.parent!.parent!;
  const fallback = wrapper.child("mc:Fallback") ?? wrapper.append(wrapper.create("mc:Fallback"));
  fallback.clear();
  for (const equation of fallback.append(shape.clone()).descendants("a14:m")) {
    equation.replaceWith(newRun(undefined, portionText(equation)));
  }
  // The shape's formats know their twins in the fallback, so they are made afresh.
  const { view } = shape;
  if (!(view instanceof View)) return;
  const { nestedViews } = view;
  view.nestedViews = undefined;
  onRollback(() => (view.nestedViews = nestedViews));
}

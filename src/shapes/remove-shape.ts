import { partOf } from "../opc/part.js";
import { wrapperOf } from "../schema/alternate-content.js";
import type { XmlElement } from "../xml/element.js";
import { removeAnimationsOf } from "./animation-targets.js";
import { releaseCompanions } from "./companions.js";
import { unglueFrom } from "./connectors/glue.js";
import { refitGroup, refitGroups } from "./group-bounds.js";
import { groupOf, shapeIdOf, withDescendants } from "./shape-elements.js";

/** Removes a shape with the animations and glue that name it. The parts that only it used go on saving. */
export function removeShape(shape: XmlElement): void {
  const part = partOf(shape);
  const member = wrapperOf(shape);
  const group = groupOf(shape);
  const ids = new Set(withDescendants(shape).map(shapeIdOf));
  // An older embedded object is animated under the id of its VML shape.
  const legacyIds = new Set(member.descendants("p:oleObj").map((object) => object.attr("spid")));
  releaseCompanions(member, part);
  unglueFrom(part, ids);
  member.remove();
  removeAnimationsOf(part, (id) => ids.has(Number(id)) || legacyIds.has(id));
  if (!group) return;
  refitGroup(group);
  refitGroups(group);
}

import type { Definitions, XsdNode } from "./xsd.js";

const SMART_ART_ROOTS = ["dgm:dataModel", "dgm:relIds"];

/**
 * Leaves out SmartArt's layout, style and colour definitions. Only Office writes them and the library only copies
 * them, so they are not worth their room in the browser bundle.
 */
export function withoutSmartArtDefinitions(definitions: Definitions): Definitions {
  const used = new Set(SMART_ART_ROOTS);
  const collect = ({ attributes: { type, ref, base, memberTypes }, children }: XsdNode): void => {
    for (const name of [type, ref, base, memberTypes].join(" ").match(/dgm:\S+/g) ?? []) used.add(name);
    children.forEach(collect);
  };
  for (const name of used) {
    for (const tag of ["element", "complexType", "simpleType", "group", "attributeGroup"]) {
      const node = definitions(tag).get(name);
      if (node) collect(node);
    }
  }
  const pruned = new Map<string, ReadonlyMap<string, XsdNode>>();
  return (tag) => {
    const kept =
      pruned.get(tag) ?? new Map([...definitions(tag)].filter(([name]) => !name.startsWith("dgm:") || used.has(name)));
    pruned.set(tag, kept);
    return kept;
  };
}

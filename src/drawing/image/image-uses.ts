// Finds and redirects whatever refers to an image's part.
import { unlessDamaged } from "../../opc/damage.js";
import { isXmlType } from "../../opc/media-types.js";
import { isRelationshipsName } from "../../opc/part-names.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import type { XmlElement } from "../../xml/element.js";
import { type BlipParts, readBlip } from "./blip.js";

export interface BlipUse extends BlipParts {
  readonly blip: XmlElement;
  readonly owner: Part;
}

/** The blips that show a part. Only the parts that are related to it are parsed. */
export function blipsShowing(image: Part): BlipUse[] {
  const usesIn = (owner: Part): BlipUse[] =>
    owner.rels.storage && owner.rels.find(RelationshipType.image, image) && isXmlType(owner.contentType)
      ? owner.root.descendants("a:blip").map((blip) => ({ blip, owner, ...readBlip(blip, owner) }))
      : [];
  return image.pkg
    .parts()
    .flatMap((owner) => unlessDamaged(() => usesIn(owner)) ?? [])
    .filter(({ plain, svg }) => plain === image || svg === image);
}

/** Points every relationship to a part at another, under the same id, and removes the part. */
export function supersede(old: Part, successor: Part): void {
  const { pkg } = old;
  const sources = pkg.parts().filter((part) => !isRelationshipsName(part.name));
  let isKnown = true;
  for (const { rels } of [pkg, ...sources]) {
    const all = unlessDamaged(() => rels.all());
    isKnown &&= all !== undefined;
    for (const relationship of all?.filter(({ part }) => part === old) ?? []) {
      rels.remove(relationship);
      rels.add(relationship.type, successor, relationship.id).referenced = relationship.referenced;
    }
  }
  // A relationships part that cannot be read may still name it.
  if (isKnown) pkg.remove(old);
}

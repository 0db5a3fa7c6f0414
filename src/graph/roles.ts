import { RelationshipType } from "../opc/relationship-types.js";

/**
 * What happens to the target of a relationship when its source is copied.
 *
 * - `owned`: it is copied too.
 * - `media`: it is shared, and stored once in another deck.
 * - `design`: it is shared. Another deck gets it once, with all that belongs to it.
 * - `link`: it is shared, and never copied: in another deck it leads only to a slide that came along.
 */
export type Role = "owned" | "media" | "design" | "link";

const ROLES: ReadonlyMap<string, Role> = new Map([
  [RelationshipType.image, "media"],
  [RelationshipType.hdPhoto, "media"],
  [RelationshipType.audio, "media"],
  [RelationshipType.video, "media"],
  [RelationshipType.media, "media"],
  [RelationshipType.font, "media"],
  [RelationshipType.slideLayout, "design"],
  [RelationshipType.slideMaster, "design"],
  [RelationshipType.notesMaster, "design"],
  [RelationshipType.handoutMaster, "design"],
  [RelationshipType.slide, "link"],
  [RelationshipType.officeDocument, "link"],
]);

/** A type that is not known is owned, so that nothing is lost and no two slides edit one part. */
export function roleOf(relationshipType: string): Role {
  return ROLES.get(relationshipType) ?? "owned";
}

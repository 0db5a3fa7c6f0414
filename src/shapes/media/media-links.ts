// A frame names its file twice: in `a:videoFile` or `a:audioFile`, and in `p14:media`, which newer readers prefer.
import { type Part, partOf } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import type { Relationship } from "../../opc/relationships.js";
import { ensureChild } from "../../schema/children.js";
import { ensureExtension, findExtension, removeExtension } from "../../schema/extensions.js";
import { definite, type Storage } from "../../schema/property.js";
import { refusal } from "../../errors.js";
import type { XmlElement } from "../../xml/element.js";
import type { MediaKind } from "./media-file.js";
import { timeOffset } from "./time-offset.js";

const MEDIA_URI = "{DAA4B4D4-6D71-4841-9C94-3DE7FCFB9230}";
/** A web address that names no file is a player's page, which PowerPoint stores without `p14:media`. */
const WEB_PAGE = /^https?:(?![^?#]*\.\w{2,4}([?#]|$))/i;

const propertiesOf = (shape: XmlElement): XmlElement | undefined => shape.find("p:nvPicPr", "p:nvPr");
const mediaOf = (shape: XmlElement): XmlElement | undefined =>
  findExtension(propertiesOf(shape), MEDIA_URI)?.child("p14:media");
const fileOf = (shape: XmlElement): XmlElement | undefined =>
  propertiesOf(shape)?.children.find(({ name }) => /^a:(\w+File|audioCd)$/.test(name));

/** What a shape plays, if anything. */
export function mediaKindOf(shape: XmlElement): MediaKind | undefined {
  const name = fileOf(shape)?.name;
  return name === undefined ? undefined : /audio/i.test(name) ? "audio" : "video";
}

/** The part that a frame plays, or else its link. */
export function readTarget(shape: XmlElement): Part | string | undefined {
  const { rels } = partOf(shape);
  const named = [mediaOf(shape), fileOf(shape)]
    .flatMap((element) => [rels.get(element?.attr("r:embed")), rels.get(element?.attr("r:link"))])
    .filter((each): each is Relationship => each !== undefined);
  // PowerPoint writes the link "NULL" beside a trimmed file.
  return named.find(({ part }) => part)?.part ?? named.find((each) => each.external && each.target !== "NULL")?.target;
}

/** Makes a frame of a part play a file, whole. */
export function writeTarget(shape: XmlElement, part: Part, kind: MediaKind, target: Part | string): void {
  const properties = propertiesOf(shape)!;
  fileOf(shape)?.remove();
  ensureChild(properties, `a:${kind}File`).setAttr("r:link", part.rels.reference(RelationshipType[kind], target));
  if (typeof target === "string" && WEB_PAGE.test(target)) removeExtension(properties, MEDIA_URI);
  else writeMedia(shape, part, target).child("p14:trim")?.remove();
}

function writeMedia(shape: XmlElement, part: Part, target: Part | string): XmlElement {
  const extension = ensureExtension(propertiesOf(shape)!, MEDIA_URI, "p");
  const media = mediaOf(shape) ?? extension.append(extension.create("p14:media"));
  const id = part.rels.reference(RelationshipType.media, target);
  const isLink = typeof target === "string";
  return media.setAttr(isLink ? "r:embed" : "r:link", undefined).setAttr(isLink ? "r:link" : "r:embed", id);
}

/** The milliseconds that are cut from one end. */
export function trim(end: "st" | "end"): Storage<number> {
  return definite<number>(
    {
      domain: timeOffset.domain,
      clearable: false,
      get: (slot) => timeOffset.read(mediaOf(slot.ensure())?.child("p14:trim")?.attr(end)),
      set(slot, value, name) {
        const [shape, text] = [slot.ensure(), timeOffset.write(value, name)];
        const target = readTarget(shape);
        if (!target) throw refusal("The frame has no file to trim.");
        const media = mediaOf(shape) ?? writeMedia(shape, slot.part, target);
        (media.child("p14:trim") ?? media.insertAt(0, media.create("p14:trim"))).setAttr(end, text);
      },
    },
    0,
  );
}

import { platform } from "#platform";
import { roleOf } from "../../graph/roles.js";
import { isXmlType } from "../../opc/media-types.js";
import { replaceIds } from "../../opc/named-ids.js";
import { isEntry, type Part, type PartContent } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { toTransitional } from "../../schema/strict.js";

/** What differs between two saves of one design: the declaration, the layout list, creation ids and cached dates. */
const INCIDENTAL =
  /^[^<]*<\?xml[^>]*>\s*|<(?:\w+:)?sldLayoutIdLst(?:\/>|>(?:(?!sldLayoutIdLst).)*?sldLayoutIdLst>)|creationId [^>]*|(?<=type="datetime[^"]*">)(?:(?!type="datetime).)*?fld>/gs;

interface Digest {
  readonly content: PartContent;
  readonly checksum: string;
  /** The relationship ids that the content names, in order. */
  readonly ids: readonly string[];
}

const digests = new WeakMap<Part, Digest>();

/** A short text that is the same for two masters, or two layouts, that look alike. A master's leaves out its layouts. */
export function designDigest(design: Part): string {
  const themes = [RelationshipType.theme, RelationshipType.themeOverride].map((type) => design.rels.related(type));
  return [design, ...themes].map((part) => part && digestWithTargets(part)).join("|");
}

function digestWithTargets(part: Part): string {
  const { checksum, ids } = digestOf(part);
  const targets = ids.map((id) => {
    const relationship = part.rels.get(id);
    if (relationship?.external) return relationship.target;
    return relationship?.part && roleOf(relationship.type) !== "link" ? digestOf(relationship.part).checksum : "";
  });
  return [checksum, ...targets].join(",");
}

function digestOf(part: Part): Digest {
  const content = part.snapshot();
  const known = digests.get(part);
  if (known?.content === content) return known;
  const ids: string[] = [];
  let checksum: string;
  if (isXmlType(part.contentType)) {
    const text = replaceIds(toTransitional(part.text()).replace(INCIDENTAL, ""), (id) => (ids.push(id), ""));
    checksum = checksumOf(platform.encodeUtf8(text));
  } else {
    checksum = isEntry(content) ? `${content.size}:${content.crc}` : checksumOf(part.bytes());
  }
  const digest = { content, checksum, ids };
  digests.set(part, digest);
  return digest;
}

function checksumOf(bytes: Uint8Array): string {
  return `${bytes.length}:${platform.crc32(bytes)}`;
}

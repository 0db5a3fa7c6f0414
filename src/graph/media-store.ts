import { platform } from "#platform";
import { unlessDamaged } from "../opc/damage.js";
import { ContentType } from "../opc/media-types.js";
import { onePer } from "../opc/one-per.js";
import type { Package } from "../opc/package.js";
import { isEntry, type Part, type PartContent } from "../opc/part.js";

const MEDIA_TYPE = /^(image|audio|video)\/|^application\/x-font/i;

/** Keeps each picture, sound and film once in a package. Equal bytes are found by size and checksum, then compared. */
class MediaStore {
  private readonly byFingerprint = new Map<string, Part[]>();
  private readonly imports = new WeakMap<Part, { part: Part; from: PartContent; to: PartContent }>();

  constructor(private readonly pkg: Package) {
    for (const part of pkg.parts()) if (isMedia(part)) this.index(part);
  }

  /**
   * The part that holds these bytes, added under a name like `/ppt/media/image.png` if there is none. The bytes are
   * copied. A new part is saved only once something is related to it.
   */
  store(bytes: Uint8Array, contentType: string, namePattern: string): Part {
    const fingerprint = fingerprintOf(bytes);
    const existing = this.byFingerprint.get(fingerprint)?.find((part) => !part.removed && holds(part, bytes));
    if (existing) return existing;
    const part = this.pkg.add(this.pkg.freeName(namePattern), contentType, new Uint8Array(bytes));
    this.index(part, fingerprint);
    return part;
  }

  /** As `store` for a part of another package. One that many slides share is read and compared only once. */
  import(source: Part, namePattern: string): Part {
    const known = this.imports.get(source);
    if (known && !known.part.removed && known.from === source.snapshot() && known.to === known.part.snapshot())
      return known.part;
    const part = this.store(source.bytes(), source.contentType || ContentType.binary, namePattern);
    this.imports.set(source, { part, from: source.snapshot(), to: part.snapshot() });
    return part;
  }

  /** Makes a part findable by its present content. Call it after replacing a part's bytes. */
  index(part: Part, fingerprint = storedFingerprintOf(part)): void {
    this.byFingerprint.set(fingerprint, [...(this.byFingerprint.get(fingerprint) ?? []), part]);
  }
}

export const mediaStoreOf = onePer((pkg: Package) => new MediaStore(pkg));

/** The thumbnail is a picture too, but PowerPoint rewrites it, so nothing else may use it. */
function isMedia({ name, contentType }: Part): boolean {
  return !/^\/docProps\//i.test(name) && (/\/media\/[^/]+$/i.test(name) || MEDIA_TYPE.test(contentType));
}

function fingerprintOf(bytes: Uint8Array): string {
  return `${bytes.length} ${platform.crc32(bytes)}`;
}

/** An archive's directory has the fingerprint, so nothing is inflated for it. */
function storedFingerprintOf(part: Part): string {
  const content = part.snapshot();
  return isEntry(content) ? `${content.size} ${content.crc}` : fingerprintOf(part.bytes());
}

function holds(part: Part, bytes: Uint8Array): boolean {
  const own = unlessDamaged(() => part.bytes());
  return own !== undefined && platform.equalBytes(own, bytes);
}

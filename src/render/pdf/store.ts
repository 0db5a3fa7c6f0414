import type { Face } from "../fonts/face.js";
import type { PdfFile } from "./file.js";
import { Fingerprints } from "./fingerprints.js";
import { Images } from "./images.js";
import { SubsetFont } from "./subset-font.js";
import type { Ref } from "./values.js";

/** What the pages of a PDF share. */
export class Store {
  readonly images: Images;
  private readonly fonts = new Map<Face, SubsetFont>();
  private readonly objects = new Map<string, Ref>();
  private readonly fingerprints = new Fingerprints();

  constructor(readonly file: PdfFile) {
    this.images = new Images(file);
  }

  font(face: Face): SubsetFont {
    if (!this.fonts.has(face)) this.fonts.set(face, new SubsetFont(this.file, face));
    return this.fonts.get(face)!;
  }

  /** The one object for all equal descriptions. */
  shared(description: unknown, make: () => Ref): Ref {
    const key = this.fingerprints.of(description);
    if (!this.objects.has(key)) this.objects.set(key, make());
    return this.objects.get(key)!;
  }

  writeFonts(): void {
    for (const font of this.fonts.values()) font.write();
  }
}

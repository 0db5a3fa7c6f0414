import { effectiveAt } from "../effective/formats.js";
import { platform } from "#platform";
import { checkDeck } from "../check/check-deck.js";
import type { Finding } from "../check/finding.js";
import { ImageCollection } from "../drawing/image/image-collection.js";
import type { Theme } from "../drawing/theme/theme.js";
import { invalidArgument, SlidewrightError } from "../errors.js";
import { updateContentTypes } from "../opc/archive.js";
import { resolveLimits } from "../opc/limits.js";
import { Package } from "../opc/package.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import { sweep } from "../opc/sweep.js";
import type { ByteSource } from "../platform/platform.js";
import { boolean, checked, integer } from "../schema/codecs.js";
import type { Deck } from "../schema/deck.js";
import { checkOptions } from "../schema/options.js";
import { definiteAttribute, nested } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View } from "../schema/view.js";
import { shapeOf } from "../shapes/any-shape.js";
import { slideOf } from "../slides/any-slide.js";
import { CommentAuthorCollection } from "../slides/comments/author-collection.js";
import { LayoutSlideCollection } from "../slides/layout-collection.js";
import type { SearchOptions } from "../slides/search.js";
import type { TextReplacement } from "../text/search/pattern.js";
import type { TextMatch } from "../text/search/search.js";
import { tentatively } from "../xml/transaction.js";
import { concatBytes } from "../zip/bytes.js";
import { writeZip } from "../zip/writer.js";
import { defaultDeckParts } from "./default-deck/index.js";
import { Macros } from "./macros.js";
import { MasterSlideCollection } from "./master-collection.js";
import { openMainPart } from "./opening.js";
import { checkWarningHandler, type OpenOptions, type PresentationOptions, type SaveOptions } from "./options.js";
import { collect, streamOf } from "./output.js";
import { PartCollection } from "./package-parts.js";
import { checkOpeningPassword, checkSavingPassword, decrypted, encrypted } from "./passwords.js";
import { DocumentProperties } from "./properties/document-properties.js";
import { checkedFormat, fileMediaType, formatForPath, formatOfContentType, SaveFormat } from "./save-format.js";
import { entriesToSave } from "./saving.js";
import { findInDeck, replaceInDeck } from "./search.js";
import { SectionCollection } from "./sections.js";
import { SignatureCollection } from "./signatures.js";
import { readSize, type Size, sizeInEmu, WIDESCREEN, writeSize } from "./size.js";
import { SlideCollection } from "./slide-collection.js";
import { openSource, type PresentationSource } from "./source.js";

/** Kept outside the decks, so that no way of printing one shows its password. */
const passwords = new WeakMap<Presentation, string>();

/** What `open` hands to the constructor in place of options. */
class OpenedDeck {
  constructor(
    readonly main: Part,
    readonly source: ByteSource,
    readonly path: string | undefined,
  ) {}
}

/**
 * A deck. Make one from nothing with `new Presentation()`, or read one with `Presentation.open`.
 *
 * @example
 * ```ts
 * const pres = await Presentation.open("input.pptx");
 * pres.slides.get(0).shapes.addTextBox(50, 50, 300, 40, "Draft");
 * await pres.save("output.pptx");
 * ```
 */
export class Presentation extends View {
  /** The slides, in order. */
  @nested((slot) => new SlideCollection(slot.part)) declare readonly slides: SlideCollection;

  /** The layouts of all the masters. */
  @nested((slot) => new LayoutSlideCollection(slot.part))
  declare readonly layoutSlides: LayoutSlideCollection;

  /** The masters. */
  @nested((slot) => new MasterSlideCollection(slot.part)) declare readonly masters: MasterSlideCollection;

  /** The named runs of slides. */
  @nested((slot) => new SectionCollection(slot)) declare readonly sections: SectionCollection;

  /** The people who have commented, each with their comments. */
  @nested((slot) => new CommentAuthorCollection(slot.part)) declare readonly commentAuthors: CommentAuthorCollection;

  /** The title, author and other properties of the file. */
  @nested((slot) => new DocumentProperties(slot.part)) declare readonly documentProperties: DocumentProperties;

  /** The deck's images. Equal bytes are stored once. */
  @nested((slot) => new ImageCollection(slot.part.pkg)) declare readonly images: ImageCollection;

  /** The files inside the deck: the way out for what the object model lacks. */
  @nested((slot) => new PartCollection(slot.part.pkg)) declare readonly parts: PartCollection;

  /** The deck's macro project, if it has one. Nothing in it is ever run. */
  @nested((slot) => new Macros(slot.part)) declare readonly macros: Macros;

  /** The digital signatures, which are listed but not verified. */
  @nested((slot) => new SignatureCollection(slot.part)) declare readonly signatures: SignatureCollection;

  /** The number that the first slide shows, from 0 to 9,999. */
  @definiteAttribute("firstSlideNum", integer(0, 9999), 1) declare firstSlideNumber: number;

  private readonly opened: OpenedDeck | undefined;

  /** Makes a deck with one blank slide, one master and the eleven usual layouts. */
  constructor(options: PresentationOptions = {}) {
    const opened = options instanceof OpenedDeck ? options : undefined;
    const main = opened?.main ?? newMainPart(options);
    super(Slot.root(main, "p:presentation"));
    this.opened = opened;
    main.pkg.owner = { presentation: this, main, slideOf, shapeOf, effectiveAt } satisfies Deck;
    if (!opened) this.slides.addEmptySlide();
  }

  /**
   * Opens a deck. Parts are read only when they are needed. Bytes are borrowed and not copied, so leave them
   * unchanged while the deck is in use.
   */
  static async open(source: PresentationSource, options: OpenOptions = {}): Promise<Presentation> {
    if (typeof options === "string")
      throw new SlidewrightError("INVALID_ARGUMENT", "options must be an object, such as { password }.");
    const { lazy = false, password, onWarning } = checkOptions(options, ["limits", "lazy", "password", "onWarning"]);
    checkOpeningPassword(password);
    checkWarningHandler(onWarning);
    const limits = resolveLimits(options.limits);
    const bytes = await openSource(source, checked(boolean, lazy, "lazy"));
    try {
      const path = typeof source === "string" || source instanceof URL ? String(source) : undefined;
      const archive = password === undefined ? undefined : await decrypted(bytes, password, limits);
      if (archive) await bytes.close();
      const main = openMainPart(archive ?? bytes, { limits, onWarning });
      const deck = new Presentation(new OpenedDeck(main, archive ?? bytes, path) as PresentationOptions);
      if (archive) passwords.set(deck, password!);
      return deck;
    } catch (error) {
      await bytes.close();
      throw error;
    }
  }

  /** The format that the deck was opened as, by its content and not its name. A new deck's is `Pptx`. */
  get sourceFormat(): SaveFormat {
    return formatOfContentType(this.slot.part.contentType) ?? SaveFormat.Pptx;
  }

  /** Whether the deck was opened from an encrypted file. If so, it is saved with the same password by default. */
  get isEncrypted(): boolean {
    return passwords.has(this);
  }

  /** The theme of the first master. */
  get masterTheme(): Theme {
    return this.masters.get(0).theme;
  }

  /** The size of the slides in points, each side from 72 to 4,032. Assigning it does not move any content. */
  get slideSize(): Size {
    return readSize(this.slot.ensure().child("p:sldSz"), { width: 720, height: 540 });
  }

  set slideSize(size: Size) {
    writeSize(this.slot.ensure(), "p:sldSz", size, "slideSize");
  }

  /** The size of the notes pages in points, each side from 72 to 4,032. Assigning it does not move any content. */
  get notesSize(): Size {
    return readSize(this.slot.ensure().child("p:notesSz"), { width: 540, height: 720 });
  }

  set notesSize(size: Size) {
    writeSize(this.slot.ensure(), "p:notesSz", size, "notesSize");
  }

  /** Every match of a literal string or a RegExp in the slides and notes. A match may span portions, not paragraphs. */
  findText(search: string | RegExp, options?: SearchOptions): TextMatch[] {
    return findInDeck(this.slot.part, search, options);
  }

  /**
   * Replaces what `findText` finds, in the formatting of each match's first portion, and returns the number of matches.
   * `$1` and the like expand only for a RegExp.
   */
  replaceText(search: string | RegExp, replacement: TextReplacement, options?: SearchOptions): number {
    return replaceInDeck(this.slot.part, search, replacement, options);
  }

  /** Looks through the whole deck, as it is now, for what makes PowerPoint offer a repair. It changes nothing. */
  check(): Finding[] {
    const main = this.slot.part;
    return tentatively(() => {
      sweep(main.pkg);
      updateContentTypes(main.pkg);
      return checkDeck(main, this.opened?.path);
    });
  }

  /**
   * Saves the deck, as it is at the call, to a file (in Node.js). The extension decides the format. An existing file
   * is replaced whole or not at all.
   */
  async save(path: string | URL, formatOrOptions?: SaveFormat | SaveOptions): Promise<void> {
    if (!(path instanceof URL) && (typeof path !== "string" || path === ""))
      throw invalidArgument("path", path, "a path or a file URL");
    // A password that was passed after the format would otherwise be ignored.
    if (arguments.length > 2)
      throw new SlidewrightError(
        "INVALID_ARGUMENT",
        "save takes two arguments, as in save(path, { format, password }).",
      );
    const options = saveOptions(formatOrOptions);
    await platform.writeFile(
      path,
      this.chunks({ ...options, format: formatForPath(path, options.format, this.sourceFormat) }),
    );
  }

  /** The saved deck as bytes. */
  async toBytes(options?: SaveOptions): Promise<Uint8Array<ArrayBuffer>> {
    return concatBytes(await collect(this.chunks(saveOptions(options))));
  }

  /** The saved deck as a `Blob` with its media type, ready to download. */
  async toBlob(options?: SaveOptions): Promise<Blob> {
    const checkedOptions = saveOptions(options);
    const chunks = await collect(this.chunks(checkedOptions));
    return new Blob(chunks as BlobPart[], { type: fileMediaType(checkedOptions.format ?? this.sourceFormat) });
  }

  /** The saved deck, as it is at the call, as a web stream. */
  toStream(options?: SaveOptions): ReadableStream<Uint8Array<ArrayBuffer>> {
    return streamOf(this.chunks(saveOptions(options)));
  }

  /** Lets go of the file of a deck that was opened with `lazy`. For any other deck it does nothing. */
  async close(): Promise<void> {
    await this.opened?.source.close();
  }

  /** The same as `close`, for `await using`. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  /** @internal */
  protected override summary(): object {
    return { slides: this.slides.length, slideSize: this.slideSize, sourceFormat: this.sourceFormat };
  }

  private chunks({
    format = this.sourceFormat,
    password = passwords.get(this),
  }: SaveOptions): AsyncGenerator<Uint8Array> {
    const archive = writeZip(entriesToSave(this.slot.part, format));
    return typeof password === "string" ? encrypted(archive, password) : archive;
  }
}

function newMainPart(options: PresentationOptions): Part {
  const { slideSize = WIDESCREEN, onWarning } = checkOptions(options, ["slideSize", "onWarning"]);
  checkWarningHandler(onWarning);
  const parts = defaultDeckParts(sizeInEmu(slideSize, "slideSize"));
  const pkg = new Package([...parts], { onWarning });
  return pkg.rels.require(RelationshipType.officeDocument);
}

function saveOptions(given: SaveFormat | SaveOptions = {}): SaveOptions {
  const options: SaveOptions =
    typeof given === "object" ? checkOptions(given, ["format", "password"]) : { format: given };
  checkSavingPassword(options.password);
  if (options.format !== undefined) checkedFormat(options.format);
  return options;
}

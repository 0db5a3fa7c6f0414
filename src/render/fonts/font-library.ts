import { fontHost } from "#font-host";
import { remembered } from "../../effective/surface.js";
import { invalidArgument, SlidewrightError } from "../../errors.js";
import type { Resources } from "../scene/resources.js";
import { EAST_ASIAN, fallbackFamilies } from "./fallbacks.js";
import type { FontFace } from "./font-face.js";
import type { FontSource } from "./font-source.js";
import { givenSources, loadFace, packagedSource } from "./load-face.js";
import { type PackagedFamily, substituteFor } from "./substitutes.js";

/** Where fonts come from. The caller's are preferred, then installed ones, then the substitutes from npm. */
export interface FontOptions {
  /** TrueType or OpenType fonts: their bytes or, in Node.js, the paths of files and folders. */
  readonly fonts?: readonly (Uint8Array | ArrayBuffer | string)[] | undefined;
  /** Whether Node.js uses the installed fonts. The default is `true`; `false` gives the same result on every machine. */
  readonly systemFonts?: boolean | undefined;
  /** In a browser without a bundler: the URL under which the font packages lie as they do in `node_modules`. */
  readonly fontBaseUrl?: string | undefined;
}

export interface FontRequest {
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** A face, and how it is made to pass for the font that was asked for. */
export interface FontChoice {
  readonly face: FontFace;
  /** The factor on all widths. */
  readonly stretch: number;
  /** The part of a line's height that is above the baseline. */
  readonly ascentShare: number;
  readonly isSubstitute: boolean;
}

type Families = Map<string, FontSource[]>;

/** The fonts of one rendering. Its methods return `undefined` while a font is loading. */
export class FontLibrary {
  /** Why a package that text needs could not be loaded, if one could not. */
  private failure: SlidewrightError | undefined;
  private readonly given: readonly FontSource[];
  private families: Families | undefined;
  private readonly choices = new Map<string, FontChoice>();
  private readonly coverings = new Map<string, FontChoice | null>();

  constructor(
    private readonly resources: Resources,
    private readonly options: FontOptions = {},
  ) {
    const { fonts = [], systemFonts = true, fontBaseUrl = "" } = options;
    if (!Array.isArray(fonts)) throw invalidArgument("fonts", fonts, "an array");
    if (typeof systemFonts !== "boolean") throw invalidArgument("systemFonts", systemFonts, "true or false");
    if (typeof fontBaseUrl !== "string") throw invalidArgument("fontBaseUrl", fontBaseUrl, "a string");
    this.given = fonts.flatMap(givenSources);
  }

  /** The font itself, or else its substitute. */
  choose(request: FontRequest): FontChoice | undefined {
    const key = keyOf(request);
    const choice = this.choices.get(key) ?? this.resolve(request);
    if (choice) this.choices.set(key, choice);
    return choice;
  }

  private resolve(request: FontRequest): FontChoice | undefined {
    const real = this.find(request);
    const face = real && this.load(real);
    if (real && face !== null) return face && choiceOf(face, false);
    const { family, stretch, ascentShare, bold } = substituteFor(request.family.toLowerCase(), request.bold);
    const substitute = this.load(this.packaged(family, { ...request, bold }));
    if (substitute === null) return this.lastResort();
    if (!substitute) return undefined;
    const choice = choiceOf(substitute, substitute.family !== request.family);
    return { ...choice, stretch, ascentShare: ascentShare ?? choice.ascentShare };
  }

  /** Another font that has a character, or `null` where none has. */
  covering(character: string, request: FontRequest, language: string): FontChoice | null | undefined {
    const key = [character, language, keyOf(request)].join();
    const choice = this.coverings.has(key) ? this.coverings.get(key) : this.search(character, request, language);
    if (choice !== undefined) this.coverings.set(key, choice);
    return choice;
  }

  private search(character: string, request: FontRequest, language: string): FontChoice | null | undefined {
    const named = (family: string): FontSource[] => [this.find({ ...request, family }) ?? []].flat();
    const general: PackagedFamily[] = EAST_ASIAN.test(character) ? [] : ["Arimo", "DejaVu Sans"];
    const stages = [
      () => [...new Set(this.given.flatMap(({ names }) => names.slice(0, 1)))].flatMap(named),
      () => general.map((family) => this.packaged(family, request)),
      () => general.map((family) => this.packaged(family, { ...request, italic: false })),
      () => fallbackFamilies(character, language).flatMap(named),
    ];
    for (const stage of stages) {
      for (const source of stage()) {
        const face = this.load(source);
        if (face === undefined) return undefined;
        if (face?.glyph(character).id) return choiceOf(face, true);
      }
    }
    return null;
  }

  /** Without the font packages, any font of the caller's is better than none. */
  private lastResort(): FontChoice | undefined {
    const face = this.given[0] ? this.load(this.given[0]) : null;
    if (face === null) throw this.failure ?? new SlidewrightError("READ_FAILED", "No font could be read.");
    return face && choiceOf(face, true);
  }

  private packaged(family: PackagedFamily, { bold, italic }: FontRequest): FontSource {
    return packagedSource(family, bold, italic, this.options.fontBaseUrl);
  }

  private find({ family, bold, italic }: FontRequest): FontSource | undefined {
    this.families ??= new Map([
      ...byName(this.options.systemFonts === false ? [] : fontHost.installed()),
      ...byName(this.given),
    ]);
    // A missing style can be imitated, but an unwanted one cannot be undone.
    const cost = (has: boolean, wanted: boolean): number => (has === wanted ? 0 : has ? 3 : 1);
    const distance = (source: FontSource): number => cost(source.bold, bold) + cost(source.italic, italic);
    return this.families
      .get(family.toLowerCase())
      ?.reduce((best, next) => (distance(next) < distance(best) ? next : best));
  }

  /** `null` for a font that cannot be read. */
  private load(source: FontSource): FontFace | null | undefined {
    try {
      return this.resources.get(source, () => loadFace(source));
    } catch (error) {
      if (error instanceof SlidewrightError) this.failure ??= error;
      return null;
    }
  }
}

function keyOf({ family, bold, italic }: FontRequest): string {
  return `${Number(bold)}${Number(italic)}${family}`;
}

function choiceOf(face: FontFace, isSubstitute: boolean): FontChoice {
  return { face, stretch: 1, ascentShare: face.ascent / (face.ascent + face.descent) || 0.8, isSubstitute };
}

function byName(sources: readonly FontSource[]): Families {
  const families: Families = new Map();
  for (const source of sources)
    for (const name of source.names) remembered(families, name.toLowerCase(), () => []).push(source);
  return families;
}

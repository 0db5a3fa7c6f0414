import { unwrap } from "../schema/alternate-content.js";
import { findChild } from "../schema/children.js";
import { ParagraphFormat } from "../text/paragraph-format.js";
import type { XmlElement } from "../xml/element.js";
import { type BulletSources, resolveBullet, withBulletProperties } from "./bullet.js";
import { overlay } from "./declared.js";
import { type CharacterStyle, finishCharacters, plainCharacters, withCharacterProperties } from "./portion.js";
import type { Surface } from "./surface.js";
import { resolveTextFrame } from "./text-frame.js";
import type { EffectiveParagraphFormat, EffectivePortionFormat, EffectiveTextFrameFormat } from "./text-values.js";
import { type EffectiveThreeDFormat, resolveThreeD } from "./three-d.js";

/** One step of the chain that text inherits through. */
export interface TextLayer {
  /** A list style, with properties for each level. */
  readonly levels?: XmlElement | undefined;
  /** Paragraph properties for every level, whose `a:defRPr` counts. */
  readonly paragraph?: XmlElement | undefined;
  /** The left margin that each outline level adds, in points. */
  readonly levelMargin?: number | undefined;
  /** Values from a shape style, a table style or the caller. */
  readonly characters?: Partial<CharacterStyle> | undefined;
}

export interface TextChain {
  /** Nearest first. */
  readonly layers: readonly TextLayer[];
  /** What `resolveTextFrame` takes. */
  readonly frames: readonly (XmlElement | undefined)[];
  /** Whether a paragraph's own `a:defRPr` counts, as it does in charts alone. */
  readonly usesParagraphDefaults?: boolean;
}

interface Level {
  readonly paragraph: Omit<EffectiveParagraphFormat, "bullet" | "defaultPortionFormat">;
  readonly bullet: BulletSources;
  readonly characters: CharacterStyle;
}

const DEEPEST = 8;
const NO_SPACE = Object.freeze({ points: 0 });
const PLAIN_PARAGRAPH: Level["paragraph"] = {
  alignment: "l",
  depth: 0,
  marginLeft: 0,
  marginRight: 0,
  indent: 0,
  spaceWithin: Object.freeze({ percent: 100 }),
  spaceBefore: NO_SPACE,
  spaceAfter: NO_SPACE,
  rightToLeft: false,
  fontAlignment: "auto",
  tabs: Object.freeze([]),
  defaultTabSize: 72,
  eastAsianLineBreak: true,
  latinLineBreak: false,
  hangingPunctuation: true,
};

/** Resolves the text of one body. Each outline level's chain is walked once, so do not keep it across an edit. */
export class TextBody {
  private readonly levels: (Level | undefined)[] = [];
  private frameFormat: EffectiveTextFrameFormat | undefined;

  constructor(
    private readonly surface: Surface,
    private readonly chain: TextChain,
  ) {}

  frame(): EffectiveTextFrameFormat {
    return (this.frameFormat ??= resolveTextFrame(this.chain.frames));
  }

  threeD(): EffectiveThreeDFormat {
    return resolveThreeD(
      this.surface,
      this.chain.frames.map((element) => ({ element })),
    );
  }

  /** The formatting of an `a:p`, or of a paragraph that has none of its own. */
  paragraph(paragraph?: XmlElement): EffectiveParagraphFormat {
    const properties = findChild(paragraph, "a:pPr");
    const depth = depthOf(properties);
    const level = this.level(depth);
    const firstRun = paragraph?.children.map(unwrap).find(({ name }) => name === "a:r" || name === "a:fld");
    const first = this.portion(
      paragraph,
      firstRun ? findChild(firstRun, "a:rPr") : findChild(paragraph, "a:endParaRPr"),
    );
    return Object.freeze({
      ...overlay(ParagraphFormat, level.paragraph, properties),
      depth,
      bullet: resolveBullet(this.surface, withBulletProperties(level.bullet, properties), first),
      defaultPortionFormat: this.portion(paragraph),
    });
  }

  /**
   * The formatting of characters in an `a:p` that have this `a:rPr` or `a:endParaRPr`. `script` (`Jpan`, `Hans`,
   * `Arab` ...) picks the theme's East Asian or complex-script font, which otherwise follows the text's language.
   */
  portion(paragraph?: XmlElement, properties?: XmlElement, script?: string): EffectivePortionFormat {
    const { surface } = this;
    const own = findChild(paragraph, "a:pPr");
    const defaults = this.chain.usesParagraphDefaults ? findChild(own, "a:defRPr") : undefined;
    const base = withCharacterProperties(surface, this.level(depthOf(own)).characters, defaults);
    const finish = (): EffectivePortionFormat =>
      finishCharacters(surface, withCharacterProperties(surface, base, properties), script);
    return properties ? finish() : surface.derived(base, script, finish);
  }

  private level(depth: number): Level {
    return (this.levels[depth] ??= this.chain.layers.reduceRight<Level>(
      (base, { levels, paragraph, levelMargin, characters }) => {
        const start = levelMargin
          ? { ...base, paragraph: { ...base.paragraph, marginLeft: depth * levelMargin } }
          : base;
        const elements = [findChild(levels, "a:defPPr"), findChild(levels, `a:lvl${depth + 1}pPr`), paragraph];
        const level = elements.reduce((under, element) => this.withProperties(under, element), start);
        return characters ? { ...level, characters: { ...level.characters, ...characters } } : level;
      },
      this.surface.derived(PLAIN_PARAGRAPH, undefined, () => ({
        paragraph: PLAIN_PARAGRAPH,
        bullet: {},
        characters: plainCharacters(this.surface),
      })),
    ));
  }

  private withProperties(base: Level, properties: XmlElement | undefined): Level {
    if (!properties) return base;
    // Most bodies start with the same steps, through the defaults of the deck and the master.
    return this.surface.derived(base, properties, () => ({
      paragraph: overlay(ParagraphFormat, base.paragraph, properties),
      bullet: withBulletProperties(base.bullet, properties),
      characters: withCharacterProperties(this.surface, base.characters, findChild(properties, "a:defRPr")),
    }));
  }
}

function depthOf(properties: XmlElement | undefined): number {
  return Math.min(DEEPEST, Math.max(0, Math.trunc(Number(properties?.attr("lvl"))) || 0));
}

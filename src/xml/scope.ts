import { listAttributes } from "./attributes.js";
import { escapeAttribute } from "./escape.js";

/** The namespaces that a format knows. Code names elements by these prefixes, whatever a file's own are. */
export interface Vocabulary {
  /** The canonical prefix of a namespace or of one of its aliases. */
  prefixOf(uri: string): string | undefined;
  uriOf(prefix: string): string | undefined;
}

/** An element's name as it is written in one scope. */
export interface Name {
  /** The canonical name. */
  readonly name: string;
  readonly spelling: string;
  readonly scope: Scope;
  /** The start tag up to the attributes, and the end tag. */
  readonly opening: string;
  readonly closing: string;
}

// Scopes are shared between documents, so a hostile one must not be able to grow their caches without end.
const MOST_NAMES = 2048;
const MOST_SCOPES = 64;
const LONGEST_KEY = 2048;

/** The namespace declarations in force at an element. */
export class Scope {
  private readonly names = new Map<string, Name>();
  private readonly spellings = new Map<string, string | undefined>();
  private readonly inner = new Map<string, Scope>();
  private readonly losses = new WeakMap<Scope, readonly string[]>();

  constructor(
    readonly vocabulary: Vocabulary,
    /** Prefix to namespace, for this scope's own declarations. The default namespace has the prefix "". */
    private readonly declared: ReadonlyMap<string, string> = new Map(),
    private readonly outer?: Scope,
  ) {}

  /** The scope inside an element whose start tag has this attribute text. */
  enter(tag: string): Scope {
    const cached = this.inner.get(tag);
    if (cached) return cached;
    const declared = new Map<string, string>();
    let hasOthers = false;
    for (const [name, uri] of listAttributes(tag)) {
      if (name === "xmlns" || name.startsWith("xmlns:")) declared.set(name.slice(6), uri);
      else hasOthers = true;
    }
    if (declared.size === 0) return this;
    if (hasOthers) return this.enter(declarationText(declared));
    const scope = new Scope(
      this.vocabulary,
      new Map(Array.from(declared, ([prefix, uri]) => [intern(prefix), intern(uri)])),
      this,
    );
    if (this.inner.size >= MOST_SCOPES) this.inner.clear();
    if (tag.length <= LONGEST_KEY) this.inner.set(intern(tag), scope);
    return scope;
  }

  uriOf(prefix: string): string | undefined {
    return this.declared.get(prefix) ?? this.outer?.uriOf(prefix);
  }

  /** Every prefix that is declared here or further out. */
  prefixes(): Set<string> {
    return new Set([...(this.outer?.prefixes() ?? []), ...this.declared.keys()]);
  }

  /** The canonical name of an element as spelled here: `a:off`, or `{uri}local` in an unknown namespace. */
  nameOf(spelling: string): string {
    return this.resolve(spelling).name;
  }

  /** A spelling with its canonical name. Elements share these, and so keep no string of their own. */
  resolve(spelling: string): Name {
    return this.names.get(spelling) ?? this.resolveAnew(spelling);
  }

  private resolveAnew(spelling: string): Name {
    const colon = spelling.indexOf(":");
    const uri = this.uriOf(colon < 0 ? "" : spelling.slice(0, colon)) ?? "";
    const prefix = this.vocabulary.prefixOf(uri);
    const local = spelling.slice(colon + 1);
    const joined = prefix === undefined ? `{${uri}}${local}` : `${prefix}:${local}`;
    // Interning would copy a huge namespace once for each element.
    const isShort = uri.length + spelling.length <= LONGEST_KEY;
    const own = isShort ? intern(spelling) : spelling;
    const name = {
      name: isShort ? intern(joined) : joined,
      spelling: own,
      scope: this,
      opening: `<${own}`,
      closing: `</${own}>`,
    };
    if (isShort && this.names.size < MOST_NAMES) this.names.set(own, name);
    return name;
  }

  /** How a canonical name is spelled here, or `undefined` where its namespace is not declared. */
  spell(name: string): string | undefined {
    const known = this.spellings.get(name);
    return known !== undefined || this.spellings.has(name) ? known : this.spellAnew(name);
  }

  private spellAnew(name: string): string | undefined {
    const [wanted, local] = name.split(":") as [string, string];
    const candidates = [wanted, ...this.prefixes()].filter((prefix) => this.meaningOf(prefix) === wanted);
    // An attribute cannot use the default namespace, so a real prefix is preferred.
    const prefix = candidates.find((candidate) => candidate !== "") ?? candidates[0];
    const spelling = prefix === undefined ? undefined : prefix === "" ? local : intern(`${prefix}:${local}`);
    this.spellings.set(name, spelling);
    return spelling;
  }

  /** The canonical prefix for a prefix of this scope, or its namespace where that is unknown. */
  meaningOf(prefix: string): string {
    const uri = this.uriOf(prefix) ?? "";
    return this.vocabulary.prefixOf(uri) ?? uri;
  }

  /** The prefixes of this scope that would mean something else in another. */
  prefixesLostIn(other: Scope): readonly string[] {
    let lost = this.losses.get(other);
    if (!lost) {
      lost = [...this.prefixes().add("")].filter((prefix) => this.meaningOf(prefix) !== other.meaningOf(prefix));
      this.losses.set(other, lost);
    }
    return lost;
  }
}

/** The name of the attribute that declares a prefix. */
export function declarationOf(prefix: string): string {
  return prefix === "" ? "xmlns" : `xmlns:${prefix}`;
}

function declarationText(declared: ReadonlyMap<string, string>): string {
  let tag = "";
  for (const [prefix, uri] of declared) tag += ` ${declarationOf(prefix)}="${escapeAttribute(uri)}"`;
  return tag;
}

/** A property key is a unique copy: it compares by pointer, and does not hold on to the text it was cut from. */
function intern(text: string): string {
  return Object.keys({ [text]: 0 })[0]!;
}

import { copyOfBytes, decodeText, FieldReader } from "../compound/fields.js";
import { readCompound } from "../compound/reader.js";
import { SlidewrightError } from "../errors.js";
import { unlessDamaged } from "../opc/damage.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import type { Relationship } from "../opc/relationships.js";
import { Inspectable } from "../schema/inspectable.js";
import { atomically } from "../xml/transaction.js";

const PROJECT_NAME = "/ppt/vbaProject.bin";
const PROJECT_TYPE = "application/vnd.ms-office.vbaProject";

/** A deck's VBA project. Nothing in it is ever run. */
export class Macros extends Inspectable {
  /** @internal */
  constructor(private readonly main: Part) {
    super();
  }

  /** Whether the deck has a macro project. */
  get hasProject(): boolean {
    return this.part !== undefined;
  }

  /** Whether the project carries a signature. The signature is not verified. */
  get isSigned(): boolean {
    return this.signatures.length > 0;
  }

  /** The names of the modules, classes and forms that the project lists. It throws where the project is damaged. */
  get moduleNames(): string[] {
    const { part } = this;
    if (!part) return [];
    const streams = streamsOf(part.bytes(), part.name);
    const map = streams.get("PROJECTWM");
    if (!map) {
      const listing = decodeText(streams.get("PROJECT") ?? new Uint8Array());
      return listing.match(/(?<=^(?:Module|Class|BaseClass|Document)=)[^/\r\n]+/gm) ?? [];
    }
    // [MS-OVBA] 2.3.3: each name in the project's code page, then in UTF-16.
    const fields = new FieldReader(map);
    const names: string[] = [];
    while (fields.terminated()) names.push(fields.terminated(2));
    return names;
  }

  /** A copy of the project's file, `vbaProject.bin`, or `undefined` where there is none. */
  getProject(): Uint8Array<ArrayBuffer> | undefined {
    const bytes = this.part?.bytes();
    return bytes && new Uint8Array(bytes);
  }

  /**
   * Adds or replaces the project, with bytes such as `getProject` gives. The old project's signatures go. Only the
   * formats pptm, potm and ppsm keep a project on saving.
   */
  setProject(bytes: Uint8Array | ArrayBuffer): void {
    const content = copyOfBytes(bytes);
    const streams = unlessDamaged(() => streamsOf(content));
    if (!["PROJECT", "VBA/DIR", "VBA/_VBA_PROJECT"].every((path) => streams?.has(path))) {
      throw new SlidewrightError("INVALID_ARGUMENT", "bytes must be a VBA project, as macros.getProject() returns.");
    }
    const { part, main } = this;
    const old = unlessDamaged(() => part?.bytes());
    if (old?.length === content.length && old.every((byte, at) => byte === content[at])) return;
    atomically(() => {
      if (part) {
        for (const signature of this.signatures) part.rels.remove(signature);
        part.replace(content);
      } else {
        this.remove();
        const name = main.pkg.find(PROJECT_NAME) ? main.pkg.freeName(PROJECT_NAME) : PROJECT_NAME;
        main.rels.add(RelationshipType.vbaProject, main.pkg.add(name, PROJECT_TYPE, content));
      }
    });
  }

  /** Removes the project, if there is one, with its signatures. */
  remove(): void {
    const { rels, pkg } = this.main;
    for (const relationship of rels.ofType(RelationshipType.vbaProject)) {
      const { part } = relationship;
      rels.remove(relationship);
      if (part) pkg.remove(part);
    }
  }

  /** @internal */
  protected summary(): object {
    return { hasProject: this.hasProject };
  }

  private get part(): Part | undefined {
    return this.main.rels.related(RelationshipType.vbaProject);
  }

  /** Office writes up to three: the legacy, the agile and the V3 signature. */
  private get signatures(): Relationship[] {
    return this.part?.rels.all().filter(({ type }) => /\/vbaProjectSignature\w*$/i.test(type)) ?? [];
  }
}

/** By upper-case path, since names in a compound file have no case. */
function streamsOf(project: Uint8Array, name?: string): Map<string, Uint8Array> {
  return new Map(Array.from(readCompound(project, name), ([path, data]) => [path.toUpperCase(), data]));
}

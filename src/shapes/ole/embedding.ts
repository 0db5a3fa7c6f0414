import { copyOfBytes } from "../../compound/fields.js";
import { readCompound } from "../../compound/reader.js";
import { invalidArgument } from "../../errors.js";
import { unlessDamaged } from "../../opc/damage.js";
import type { Limits } from "../../opc/limits.js";
import { xml } from "../../opc/markup.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { insertChild } from "../../schema/children.js";
import type { XmlElement } from "../../xml/element.js";
import { extensionOf, plainName } from "./extraction.js";
import { type OfficeKind, officeKindOf } from "./office-files.js";
import { NATIVE_STREAM, pack, packPdf, progIdOf } from "./streams.js";

/** How a file is embedded. */
export interface EmbeddingOptions {
  /** The file's name, such as `notes.txt`. A file that is no Office document needs it: its extension picks the program. */
  readonly fileName?: string | undefined;
  /** The program that opens the object, where the file's content is not to decide. `Package` suits any file. */
  readonly progId?: string | undefined;
}

interface Storage extends OfficeKind {
  readonly content: Uint8Array;
}

const OLE_TYPE = "application/vnd.openxmlformats-officedocument.oleObject";
const PACKAGER = "Package";
const ACROBAT = /^Acro(Exch|bat)\.Document/;
const PROG_ID = /^[\w.-]{1,39}$/;

/** Stores a file in a new part, since other objects may share the old one, and points an object's forms at it. */
export function embed(forms: readonly XmlElement[], part: Part, bytes: unknown, options: EmbeddingOptions): void {
  const { pkg } = part;
  const { content, contentType, extension, progId, name } = storageFor(
    copyOfBytes(bytes),
    options,
    forms[0]?.attr("progId"),
    pkg.limits,
  );
  const isPackage = contentType !== OLE_TYPE;
  const stored = pkg.add(
    pkg.freeName(`/ppt/embeddings/${isPackage ? name : "oleObject"}.${extension}`),
    contentType,
    content,
  );
  const id = part.rels.reference(isPackage ? RelationshipType.package : RelationshipType.oleObject, stored);
  for (const form of forms) {
    if (form.attr("progId") !== progId) form.setAttr("name", name).setAttr("progId", progId);
    form.setAttr("r:id", id).child("p:link")?.remove();
    if (!form.child("p:embed")) insertChild(form, xml`<p:embed/>`.stamp());
  }
}

function storageFor(
  data: Uint8Array,
  { fileName, progId }: EmbeddingOptions,
  current: string | undefined,
  limits: Limits,
): Storage {
  if (progId !== undefined && (typeof progId !== "string" || !PROG_ID.test(progId))) {
    throw invalidArgument("progId", progId, 'a program id such as "Excel.Sheet.12"');
  }
  if (fileName !== undefined && (typeof fileName !== "string" || fileName === "")) throw badName(fileName);
  const object = (content: Uint8Array, id: string, name: string): Storage => ({
    content,
    progId: id,
    name,
    extension: "bin",
    contentType: OLE_TYPE,
  });
  if (progId !== PACKAGER || fileName === undefined) {
    const kind = progId === PACKAGER ? undefined : officeKindOf(data, limits);
    if (kind) return { ...kind, content: data, progId: progId ?? kind.progId };
    const streams = unlessDamaged(() => readCompound(data));
    const own = streams && progIdOf(streams);
    const id = progId ?? (own && PROG_ID.test(own) ? own : fileName ? undefined : current);
    if (streams && id && (id !== PACKAGER || streams.has(NATIVE_STREAM))) return object(data, id, "Object");
    const wanted = progId ?? current ?? "";
    if (ACROBAT.test(wanted) && extensionOf(data) === "pdf")
      return object(packPdf(data, wanted), wanted, "Acrobat Document");
    if (progId && progId !== PACKAGER)
      throw invalidArgument("progId", progId, '"Package", or left out, for this kind of file');
  }
  if (fileName === undefined) throw badName(fileName);
  return object(pack(data, plainName(fileName)), PACKAGER, "Packager Shell Object");
}

function badName(fileName: unknown): Error {
  return invalidArgument("fileName", fileName, 'the name of the file, such as "notes.txt"');
}

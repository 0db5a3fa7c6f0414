import { SlidewrightError } from "../../errors.js";
import { readPackage } from "../../opc/archive.js";
import type { Limits } from "../../opc/limits.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { memorySource } from "../../zip/bytes.js";

/** A kind of Office package that a deck holds as it is. */
export interface OfficeKind {
  readonly extension: string;
  readonly progId: string;
  /** What PowerPoint calls such an object. */
  readonly name: string;
  readonly contentType: string;
}

const PLAIN = "application/vnd.openxmlformats-officedocument.";
const MICROSOFT = "application/vnd.ms-";
const MAIN_SUFFIX = ".main+xml";

/** The stem of the content type, the extension, the program id and the name. */
const KINDS = [
  [`${PLAIN}spreadsheetml.sheet`, "xlsx", "Excel.Sheet.12", "Worksheet"],
  [`${PLAIN}wordprocessingml.document`, "docx", "Word.Document.12", "Document"],
  [`${PLAIN}presentationml.presentation`, "pptx", "PowerPoint.Show.12", "Presentation"],
  [`${MICROSOFT}excel.sheet.macroEnabled`, "xlsm", "Excel.SheetMacroEnabled.12", "Worksheet"],
  [`${MICROSOFT}word.document.macroEnabled`, "docm", "Word.DocumentMacroEnabled.12", "Document"],
  [`${MICROSOFT}powerpoint.presentation.macroEnabled`, "pptm", "PowerPoint.ShowMacroEnabled.12", "Presentation"],
] as const;

/** Goes by the content type of the file's main part. */
export function officeKindOf(bytes: Uint8Array, limits: Limits): OfficeKind | undefined {
  const type = bytes[0] === 0x50 && bytes[1] === 0x4b ? mainTypeOf(bytes, limits) : undefined;
  const kind = KINDS.find(([stem]) => stem + MAIN_SUFFIX === type);
  if (!kind) return undefined;
  const [stem, extension, progId, name] = kind;
  return { extension, progId, name, contentType: extension.endsWith("m") ? `${stem}.12` : stem };
}

function mainTypeOf(bytes: Uint8Array, limits: Limits): string | undefined {
  try {
    return readPackage(memorySource(bytes), { limits }).rels.related(RelationshipType.officeDocument)?.contentType;
  } catch (error) {
    // An archive that cannot be read is a file like any other.
    if (error instanceof SlidewrightError) return undefined;
    throw error;
  }
}

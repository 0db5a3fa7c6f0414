import { lstat, readFile, rm, writeFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { runBatch } from "../batch.js";
import { CommandError, outputError, reasonOf, usageError } from "../failure.js";
import { FileNames } from "../file-names.js";
import { openDeck } from "../input.js";
import { byteSize, mediaParts } from "../media-parts.js";
import { isFolder, type Output, type OutputOptions } from "../output.js";
import { type Program, withOutput } from "../program.js";
import type { Session } from "../session.js";
import type { Presentation } from "../../index.js";

interface MediaFile {
  readonly name: string;
  readonly contentType: string;
  readonly bytes: number;
  readonly path: string | undefined;
}

const EXAMPLES = ["media deck.pptx -o pictures", "media *.pptx -o all", "media deck.pptx"];
const DETAILS = "Several decks get a folder each. Without -o, the files are only listed.";

export function registerMedia(program: Program): void {
  const { session } = program;
  const command = program.subcommand("media", "Extract pictures, sound and video", EXAMPLES, DETAILS);
  withOutput(command, "the folder to write into", "replace files that are already there")
    .argument("<decks...>", 'the decks, or "-" for standard input')
    .action(async (args: string[], options: OutputOptions) => {
      const last = args.at(-1)!;
      const endsInFolder = options.output === undefined && args.length > 1 && isFolder(last);
      const [files, root] = endsInFolder ? [args.slice(0, -1), last] : [args, options.output];
      if (root === "-" || root === "") throw usageError("Media are written into a folder. Name one with -o.");
      const folders = new FileNames();
      await runBatch(session, files, options, {
        async run(file, output) {
          const deck = await openDeck(session, file);
          const folder = root !== undefined && files.length > 1 ? join(root, folders.claim(parse(file).name)) : root;
          if (folder !== root && (await lstat(folder!).catch(() => undefined))?.isSymbolicLink())
            throw outputError(folder!, "This is a link, which may lead out of the folder.");
          const media = await extract(session, output, deck, folder, options.force ?? false);
          if (mediaParts(deck).length === 0) session.note(`${file} has no media.`);
          return { media };
        },
        lines: ({ media }, file) =>
          root !== undefined && session.quiet
            ? []
            : media.map(
                ({ name, bytes, path }) =>
                  path ?? `${byteSize(bytes).padStart(8)}  ${files.length > 1 ? `${file}: ` : ""}${name}`,
              ),
      });
      if (root === undefined && !options.json) session.note("Nothing was written. Add -o FOLDER to extract.");
    });
}

async function extract(
  session: Session,
  output: Output,
  deck: Presentation,
  folder: string | undefined,
  force: boolean,
): Promise<MediaFile[]> {
  const names = new FileNames();
  const media: MediaFile[] = [];
  if (folder !== undefined) await output.makeFolder(folder);
  await session.each(
    mediaParts(deck),
    ({ name }) => name,
    async (part) => {
      const bytes = part.getBytes();
      const path = folder === undefined ? undefined : join(folder, names.claim(part.name));
      if (path !== undefined) await writeNew(path, bytes, force);
      media.push({ name: part.name, contentType: part.contentType, bytes: bytes.length, path });
    },
  );
  return media;
}

/** Makes a new file, and so never writes through a link. One that already has these bytes is left alone. */
async function writeNew(path: string, bytes: Uint8Array, force: boolean): Promise<void> {
  try {
    const existing = await lstat(path).catch(() => undefined);
    if (existing?.isFile() && existing.size === bytes.length && (await readFile(path)).equals(bytes)) return;
    if (existing && !force)
      throw outputError(path, "Another file has this name. Pass --force to replace it.", "FILE_EXISTS");
    if (existing) await rm(path);
    await writeFile(path, bytes, { flag: "wx" });
  } catch (error) {
    throw error instanceof CommandError ? error : outputError(path, reasonOf(error));
  }
}

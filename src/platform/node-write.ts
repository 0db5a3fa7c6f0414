import type { Stats } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { SlidewrightError } from "../errors.js";
import { codeOf, explain, fs, paths, toPath } from "./node-support.js";

/** Chunks are gathered until they make a write of this many bytes. */
const WRITE_SIZE = 1 << 20;
const LARGEST_WRITE = 1 << 30;
const PERMISSION_BITS = 0o7777;
const ANY_WRITE_BIT = 0o222;
/** What file systems that cannot flush answer. */
const CANNOT_SYNC = new Set(["EINVAL", "ENOTSUP", "ENOSYS"]);

/** Writes a file so that it is either wholly replaced or left as it was. A device or a pipe is written directly. */
export async function writeFile(location: string | URL, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  const path = toPath(location);
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) await withFile(path, "w", undefined, (file) => writeChunks(file, chunks));
    else await replaceFile(path, existing, chunks);
  } catch (cause) {
    if (cause instanceof SlidewrightError) throw cause;
    throw new SlidewrightError("WRITE_FAILED", `Cannot write ${JSON.stringify(path)}: ${explain(cause)}.`, { cause });
  }
}

async function replaceFile(
  path: string,
  existing: Stats | undefined,
  chunks: AsyncIterable<Uint8Array>,
): Promise<void> {
  if (existing) assertWritable(path, existing);
  const target = followLinks(path);
  const folder = paths.dirname(target);
  // The name leaves out the target's, which may be as long as a name can be.
  const temporary = paths.join(
    folder,
    `.slidewright-${String(process.pid)}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  try {
    await withFile(temporary, "wx", existing ? 0o600 : undefined, async (file) => {
      await writeChunks(file, chunks);
      if (existing) await copyAccess(file, existing);
      await file.sync().catch((error: unknown) => {
        if (!CANNOT_SYNC.has(codeOf(error) ?? "")) throw error;
      });
    });
    await fs.promises.rename(temporary, target);
  } catch (error) {
    await fs.promises.unlink(temporary).catch(() => undefined);
    throw error;
  }
  // The file is in place by now, and Windows cannot flush a folder.
  await withFile(folder, "r", undefined, (file) => file.sync()).catch(() => undefined);
}

/** A rename asks only for the folder's permission, so it would replace a read-only file. */
function assertWritable(path: string, existing: Stats): void {
  fs.accessSync(path, fs.constants.W_OK);
  // That check always passes for the superuser.
  if ((existing.mode & ANY_WRITE_BIT) === 0)
    throw new Error("it is read-only. Make it writable or choose another path");
}

/** The real path of a file, which need not exist. A cycle of links has already failed in `stat`. */
function followLinks(path: string): string {
  const folder = fs.realpathSync.native(paths.dirname(path));
  if (path.endsWith("/") || path.endsWith(paths.sep)) throw new Error("it names a folder. Give the path of a file");
  const real = paths.join(folder, paths.basename(path));
  if (!fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
  const link = fs.readlinkSync(real);
  // Not `resolve`, which would cancel ".." against a folder that is itself a link.
  return followLinks(paths.isAbsolute(link) ? link : folder + paths.sep + link);
}

/** Keeps the owner, group and mode as far as the user's rights and the file system allow. */
async function copyAccess(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(() => undefined);
  await file.chmod(mode & PERMISSION_BITS).catch(() => undefined);
}

async function withFile(
  path: string,
  flags: string,
  mode: number | undefined,
  use: (file: FileHandle) => Promise<void>,
): Promise<void> {
  const file = await fs.promises.open(path, flags, mode);
  try {
    await use(file);
  } finally {
    await file.close();
  }
}

async function writeChunks(file: FileHandle, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  let gathered: Uint8Array[] = [];
  let size = 0;
  let writing = Promise.resolve();
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += LARGEST_WRITE) {
      gathered.push(chunk.subarray(at, at + LARGEST_WRITE));
      size += chunk.length - at;
      if (size < WRITE_SIZE) continue;
      await writing;
      // The next chunks are produced during this write, whose failure is thrown by the next `await`.
      writing = writeFully(file, gathered);
      writing.catch(() => undefined);
      gathered = [];
      size = 0;
    }
  }
  await writing;
  await writeFully(file, gathered);
}

/** A write may stop early without an error, as when the disk fills up; the next one then reports it. */
async function writeFully(file: FileHandle, chunks: readonly Uint8Array[]): Promise<void> {
  let rest = chunks;
  while (rest.length > 0) {
    let { bytesWritten } = await file.writev(rest);
    if (bytesWritten === 0) throw new Error("the disk accepts no more data");
    rest = rest.flatMap((chunk) => {
      const unwritten = chunk.subarray(bytesWritten);
      bytesWritten -= chunk.length - unwritten.length;
      return unwritten.length > 0 ? [unwritten] : [];
    });
  }
}

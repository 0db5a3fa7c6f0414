import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { Presentation } from "slidewright";
import { beforeAll, expect, it } from "vitest";
import { readCompound } from "../../src/compound/reader.js";
import { writeCompound } from "../../src/compound/writer.js";
import { decrypt, encrypt } from "../../src/encryption/container.js";
import { DEFAULT_LIMITS } from "../../src/opc/limits.js";
import { cryptography as browser } from "../../src/platform/browser-cryptography.js";
import { cryptography as node } from "../../src/platform/node-cryptography.js";
import { inScratchFolder } from "../support/index.js";

const password = "sésame 🔑";
let plain: Uint8Array;
let locked: Uint8Array;

beforeAll(async () => {
  const deck = new Presentation();
  deck.documentProperties.title = "Secret";
  [plain, locked] = [await deck.toBytes(), await deck.toBytes({ password })];
});

const failure = (code: string) => expect.objectContaining({ name: "SlidewrightError", code });
const same = (a: Uint8Array, b: Uint8Array) => Buffer.compare(a, b) === 0;
const open = (bytes = locked) => Presentation.open(bytes, { password });

function edited(name: string, edit: (bytes: Buffer) => Uint8Array) {
  const streams = readCompound(locked);
  return writeCompound(streams.set(name, edit(Buffer.from(streams.get(name)!))));
}
const withHeader = (from: string | RegExp, to: string) =>
  edited("EncryptionInfo", (bytes) => Buffer.from(bytes.toString("latin1").replace(from, to), "latin1"));

it("writes AES-256 with SHA-512, and decrypts to the very archive", async () => {
  const header = Buffer.from(readCompound(locked).get("EncryptionInfo")!).toString();
  expect(header).toMatch(/spinCount="100000" saltSize="16" blockSize="16" keyBits="256" hashSize="64"/);
  const deck = await open();
  expect(deck.isEncrypted).toBe(true);
  expect(same(await deck.toBytes({ password: null }), plain)).toBe(true);
  expect(inspect(deck, { customInspect: false, showHidden: true, depth: 3 })).not.toContain(password);
});

it("keeps the password in every way of saving, with a new key each time", async () => {
  const deck = await open();
  const files = [
    await deck.toBytes({ password: undefined }),
    new Uint8Array(await (await deck.toBlob()).arrayBuffer()),
    new Uint8Array(await new Response(deck.toStream()).arrayBuffer()),
  ];
  for (const file of files) await expect(Presentation.open(file)).rejects.toEqual(failure("ENCRYPTED"));
  expect(new Set(files.map((file) => readCompound(file).get("EncryptedPackage")!.slice(8, 24).join())).size).toBe(3);
  expect((await open(files[2])).documentProperties.title).toBe("Secret");
});

it("changes the password of a lazily opened file in place, as the deck is at the call", () =>
  inScratchFolder(async (folder) => {
    const path = join(folder, "deck.pptx");
    await (await open()).save(path);
    const deck = await Presentation.open(path, { password, lazy: true });
    const saving = deck.save(path, { password: "other" });
    deck.slides.clear();
    await saving;
    await deck.close();
    expect((await Presentation.open(readFileSync(path), { password: "other" })).slides.length).toBe(1);
  }));

it("ignores a password for a plain deck", async () => {
  const deck = await open(plain);
  expect(deck.isEncrypted).toBe(false);
  expect(same(await deck.toBytes(), plain)).toBe(true);
});

it("tells a missing password from a wrong one", async () => {
  await expect(Presentation.open(locked)).rejects.toThrow("{ password }");
  await expect(Presentation.open(locked, { password: "" })).rejects.toEqual(failure("WRONG_PASSWORD"));
});

it.each<[string, () => Uint8Array, string]>([
  ["a flipped bit", () => edited("EncryptedPackage", (b) => b.fill(b[99]! ^ 1, 99, 100)), "INTEGRITY_CHECK_FAILED"],
  ["a changed size", () => edited("EncryptedPackage", (b) => b.fill(b[0]! ^ 1, 0, 1)), "INTEGRITY_CHECK_FAILED"],
  ["no integrity check", () => withHeader(/<dataIntegrity.*?>/, ""), "INTEGRITY_CHECK_FAILED"],
  ["a broken header", () => withHeader("</encryption>", ""), "INTEGRITY_CHECK_FAILED"],
  ["a short key", () => withHeader(/KeyValue=".*?"/, 'KeyValue="AAAA"'), "INTEGRITY_CHECK_FAILED"],
  ["a salt that is not Base64", () => withHeader('saltValue="', 'saltValue="!'), "INTEGRITY_CHECK_FAILED"],
  ["an odd key size", () => withHeader('keyBits="256"', 'keyBits="8"'), "INTEGRITY_CHECK_FAILED"],
  [
    "a short Standard header",
    () => edited("EncryptionInfo", () => Uint8Array.of(4, 0, 2, 0)),
    "INTEGRITY_CHECK_FAILED",
  ],
  ["another cipher", () => withHeader('"AES"', '"3DES"'), "UNSUPPORTED_ENCRYPTION"],
  ["another hash", () => withHeader('"SHA512"', '"MD2"'), "UNSUPPORTED_ENCRYPTION"],
  ["another version", () => withHeader("\x04\0\x04", "\x04\0\x03"), "UNSUPPORTED_ENCRYPTION"],
  ["endless hashing", () => withHeader('"100000"', '"4000000000"'), "LIMIT_EXCEEDED"],
])("refuses a file with %s", async (_, file, code) => {
  await expect(open(file())).rejects.toEqual(failure(code));
});

it("takes the spin limit from the caller", async () => {
  const limits = { maxSpinCount: 99_999 };
  await expect(Presentation.open(locked, { password, limits })).rejects.toEqual(failure("LIMIT_EXCEEDED"));
});

it.each<[string, (deck: Presentation) => Promise<unknown>]>([
  ["as the options", () => Presentation.open(locked, "1234" as never)],
  ["as the source", () => Presentation.open({ password: "1234" } as never)],
  ["as a number", () => Presentation.open(locked, { password: 1234 as never })],
  ["as the path", (deck) => deck.save({ password: "1234" } as never)],
  ["after the format", (deck) => Reflect.apply(deck.save, deck, ["a.pptx", "pptx", { password: "1234" }])],
  ["that is empty", (deck) => deck.toBytes({ password: "" })],
  ["that is too long", (deck) => deck.toBytes({ password: "1234".repeat(64) })],
])("refuses a password %s, without quoting it", async (_, call) => {
  const message = expect.not.stringContaining("1234");
  await expect(call(new Presentation())).rejects.toMatchObject({ code: "INVALID_ARGUMENT", message });
});

it("exchanges files between WebCrypto and node:crypto", { timeout: 120_000 }, async () => {
  expect(same(await decrypt(browser, locked, password, DEFAULT_LIMITS), plain)).toBe(true);
  // The rounds are slow in WebCrypto, and the line above has tried them.
  const file = await encrypt({ ...browser, spin: node.spin }, [plain], password);
  expect(same(await decrypt(node, file, password, DEFAULT_LIMITS), plain)).toBe(true);
});

it.each([16, 24, 32])("gets unpadded CBC and ECB from WebCrypto, with a key of %i bytes", async (size) => {
  const [key, iv] = [node.randomBytes(size), node.randomBytes(16)];
  const [ours, theirs] = [await browser.aes(key), await node.aes(key)];
  for (const data of [0, 16, 4096].map((length) => node.randomBytes(length))) {
    expect(await ours.decryptEcb(data)).toEqual(await theirs.decryptEcb(data));
    expect(await ours.decryptCbc(iv, data)).toEqual(await theirs.decryptCbc(iv, data));
    expect(await ours.encryptCbc(iv, data)).toEqual(await theirs.encryptCbc(iv, data));
  }
});

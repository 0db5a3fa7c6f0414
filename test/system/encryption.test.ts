// Both directions against Apache POI, from the Debian packages default-jdk-headless and libapache-poi-java.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Presentation } from "slidewright";
import { afterAll, beforeAll, expect, it } from "vitest";

const JARS = ["poi", "poi-ooxml", "poi-ooxml-schemas", "xmlbeans", "commons-codec", "commons-math3"];
const METHODS = [
  "agile-aes128-sha1",
  "agile-aes192-sha384",
  "agile-aes256-sha1",
  "agile-aes256-sha256",
  "agile-aes256-sha512",
  "standard-aes128-sha1",
  "standard-aes192-sha1",
  "standard-aes256-sha1",
];
const password = "sésame 密码 🔑";
const folder = mkdtempSync(join(tmpdir(), "slidewright-"));
const at = (name: string) => join(folder, name);
const isPlainDeck = (bytes: Uint8Array) => readFileSync(at("plain.pptx")).equals(bytes);

beforeAll(async () => {
  const deck = new Presentation();
  await deck.save(at("plain.pptx"));
  await deck.save(at("ours.pptx"), { password });
  writeFileSync(at("password.txt"), password);
  const classPath = [folder, ...JARS.map((name) => `/usr/share/java/${name}.jar`)].join(":");
  const cwd = fileURLToPath(new URL("encryption-peer", import.meta.url));
  execFileSync("javac", ["-cp", classPath, "-d", folder, "Peer.java", "CTKeyEncryptor.java"], { cwd });
  execFileSync("java", ["-XX:TieredStopAtLevel=1", "-cp", classPath, "Peer", folder, ...METHODS]);
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

it("writes what POI decrypts", () => {
  expect(isPlainDeck(readFileSync(at("decrypted.pptx")))).toBe(true);
});

it.each(METHODS)("decrypts what POI writes as %s", async (method) => {
  const deck = await Presentation.open(at(method), { password });
  expect(isPlainDeck(await deck.toBytes({ password: null }))).toBe(true);
  await expect(Presentation.open(at(method), { password: "other" })).rejects.toMatchObject({ code: "WRONG_PASSWORD" });
});

import { createInflateRaw, deflateRawSync } from "node:zlib";
import { afterEach, expect, it, vi } from "vitest";
import { OUTPUT_SIZE, ZlibEngine } from "../../src/platform/node-zlib-engine.js";
import { utf8 } from "../zip/fixtures.js";

const TEXT = utf8("some text, some more text");
const DEFLATED = deflateRawSync(TEXT);

afterEach(() => vi.restoreAllMocks());

// This fails on a version of Node.js that is not checked yet. Compare the engine with its lib/zlib.js.
it("runs one input after another on one stream", () => {
  const makeStream = vi.fn(createInflateRaw);
  const engine = new ZlibEngine(makeStream);
  expect(engine.run(DEFLATED, TEXT.length)).toEqual(TEXT);
  expect(engine.run(deflateRawSync("other"), Infinity)).toEqual(utf8("other"));
  expect(makeStream).toHaveBeenCalledOnce();
});

it.each([
  ["data that is cut short", DEFLATED.subarray(0, 9), 99],
  ["data that is not deflated", Uint8Array.of(255, 255, 255), 99],
  ["a result beyond the limit", DEFLATED, TEXT.length - 1],
  ["a result beyond its room", deflateRawSync(new Uint8Array(OUTPUT_SIZE + 1)), Infinity],
])("declines %s, and works afterwards", async (_, data, limit) => {
  const engine = new ZlibEngine(createInflateRaw);
  expect(engine.run(data, limit)).toBeUndefined();
  // The stream's error event comes a tick later, and must not go unhandled.
  await new Promise(setImmediate);
  expect(engine.run(DEFLATED, 99)).toEqual(TEXT);
});

it.each([{ node: "99.0.0" }, { bun: "1.3.0" }, { deno: "2.5.0" }])("touches no stream on %o", (versions) => {
  vi.spyOn(process, "versions", "get").mockReturnValue({ ...process.versions, ...versions });
  const makeStream = vi.fn(createInflateRaw);
  expect(new ZlibEngine(makeStream).run(DEFLATED, 99)).toBeUndefined();
  expect(makeStream).not.toHaveBeenCalled();
});

it("declines a stream that lacks the internals", () => {
  const stream = Object.assign(createInflateRaw(), { _writeState: undefined });
  expect(new ZlibEngine(() => stream).run(DEFLATED, 99)).toBeUndefined();
});

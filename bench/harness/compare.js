import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readSlides } from "./read-slides.js";

/**
 * What a file under workloads/ exports as `workload`. A contender is given `{ input, output }` paths, loads its
 * modules and returns the function to time, so that no process holds another contender's code.
 *
 * @typedef {(paths: { input?: string, output: string }) => Promise<() => unknown>} Contender
 * @typedef {object} Workload
 * @property {string} description
 * @property {string} peerPackage
 * @property {string} floorDescription
 * @property {number} target How many times as fast as the peer Slidewright is to be.
 * @property {boolean} [noMoreMemory] Whether it is also to use no more memory than the peer.
 * @property {[workload: string, contender: string]} [input] The run whose output is this workload's input.
 * @property {"pptx" | "txt"} outputType
 * @property {Contender} ours
 * @property {Contender} peer
 * @property {Contender} floor The unavoidable work. Without an `input`, it is given our output.
 * @property {(content: unknown) => void} check Throws unless the output's slides, or its text, are right.
 */

const READERS = { pptx: readSlides, txt: String };

function measure(name, contender, output, input) {
  rmSync(output, { force: true });
  const script = join(import.meta.dirname, "measure.js");
  const args = [script, name, contender, output, ...(input ? [input] : [])];
  const printed = execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  return JSON.parse(printed.trimEnd().split("\n").at(-1));
}

function prepareInput([name, contender], folder) {
  const path = join(folder, `input-${name}-${contender}.pptx`);
  if (!existsSync(path)) measure(name, contender, path);
  return path;
}

/** Checks an output unless the same bytes have passed already, and returns its size. */
function checkOutput(workload, path, passed) {
  const bytes = readFileSync(path);
  const digest = createHash("sha256").update(bytes).digest("hex");
  try {
    if (!passed.has(digest)) workload.check(READERS[workload.outputType](bytes));
  } catch (cause) {
    throw new Error(`${path} is wrong: ${cause.message}`, { cause });
  }
  passed.add(digest);
  return bytes.length;
}

/** Runs a workload's contenders in turn, checking each output, and returns their samples. */
export async function compare(name, runs, folder) {
  /** @type {{ workload: Workload }} */
  const { workload } = await import(`../workloads/${name}.js`);
  const input = workload.input && prepareInput(workload.input, folder);
  const outputOf = (contender) => join(folder, `${name}-${contender}.${workload.outputType}`);
  const samples = { ours: [], peer: [], floor: [] };
  const passed = new Set();

  for (let run = 0; run < runs; run++) {
    for (const contender of ["ours", "peer"]) {
      const sample = measure(name, contender, outputOf(contender), input);
      samples[contender].push({ ...sample, outputBytes: checkOutput(workload, outputOf(contender), passed) });
    }
    samples.floor.push(measure(name, "floor", outputOf("floor"), input ?? outputOf("ours")));
  }
  return { name, workload, ...samples };
}

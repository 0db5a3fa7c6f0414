import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { readSlides } from "./read-slides.js";

/**
 * What a file under workloads/ exports as `workload`. A contender is given `{ input, output }` paths, loads its
 * modules and returns the function to time, so that no process holds another contender's code.
 *
 * @typedef {(paths: { input?: string, output: string }) => Promise<() => unknown>} Contender
 * @typedef {object} Workload
 * @property {string} description
 * @property {string} [peerPackage]
 * @property {string} floorDescription
 * @property {number} target How many times as fast as the peer Slidewright is to be or, where there is no peer, how
 *   many times the floor's time it may take.
 * @property {Record<string, (inputBytes: number) => number>} [memoryLimits] The most bytes for each of our contenders.
 * @property {boolean} [noMoreMemory] Whether it is also to use no more memory than the peer.
 * @property {[workload: string, contender: string] | (() => string)} [input] The run whose output is this workload's
 *   input, or a function that finds the file.
 * @property {"pptx" | "txt"} outputType
 * @property {Contender} ours
 * @property {Contender} [lazy] Ours again, opening the input lazily.
 * @property {Contender} [peer]
 * @property {Contender} floor The unavoidable work. Without an `input`, it is given our output.
 * @property {(content: unknown, input?: string) => unknown} check Throws unless the output's slides, or its text, are right.
 */

const READERS = { pptx: readSlides, txt: String };

/** Times one contender in a process of its own. */
export function measure(name, contender, output, input) {
  rmSync(output, { force: true });
  const script = join(import.meta.dirname, "measure.js");
  const args = [script, name, contender, output, ...(input ? [input] : [])];
  const printed = execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  return JSON.parse(printed.trimEnd().split("\n").at(-1));
}

function prepareInput(input, folder) {
  if (typeof input === "function") return input();
  const [name, contender] = input;
  const path = join(folder, `input-${name}-${contender}.pptx`);
  if (!existsSync(path)) measure(name, contender, path);
  return path;
}

/** Checks an output unless the same bytes have passed already, and returns its size. */
async function checkOutput(workload, path, input, passed) {
  const bytes = readFileSync(path);
  const digest = createHash("sha256").update(bytes).digest("hex");
  try {
    if (!passed.has(digest)) await workload.check(READERS[workload.outputType](bytes), input);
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
  const samples = { ours: [], lazy: [], peer: [], floor: [] };
  const passed = new Set();

  for (let run = 0; run < runs; run++) {
    for (const contender of ["ours", "lazy", "peer"].filter((each) => each in workload)) {
      const sample = measure(name, contender, outputOf(contender), input);
      samples[contender].push({
        ...sample,
        outputBytes: await checkOutput(workload, outputOf(contender), input, passed),
      });
    }
    samples.floor.push(measure(name, "floor", outputOf("floor"), input ?? outputOf("ours")));
  }
  return { name, workload, inputBytes: input && statSync(input).size, ...samples };
}

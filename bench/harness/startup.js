import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { median, printRow, timeCells, verdict } from "./report.js";

const TARGET = 50;
/** A run is short and noisy, so there are more of them than of other workloads. */
const RUNS_FACTOR = 4;

function timeScript(name) {
  const start = performance.now();
  execFileSync(process.execPath, [join(import.meta.dirname, "../workloads/startup", name)]);
  return { milliseconds: performance.now() - start };
}

/** Times whole processes: one that imports the package and makes a deck, and one that does neither. */
export function measureStartup(runs) {
  const ours = [];
  const empty = [];
  for (let run = 0; run < runs * RUNS_FACTOR; run++) {
    ours.push(timeScript("new-deck.js"));
    empty.push(timeScript("empty.js"));
  }
  console.log("\nstartup: import the package and make a new Presentation, whole process");
  printRow("", "median", "spread");
  printRow("slidewright", ...timeCells(ours));
  printRow("an empty script", ...timeCells(empty));
  const extra = median(ours, "milliseconds") - median(empty, "milliseconds");
  console.log(`  ${extra.toFixed(1)} ms more (target under ${TARGET} ms: ${verdict(extra < TARGET)})`);
}

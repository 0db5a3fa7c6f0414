import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { cases } from "../workloads/growth.js";
import { measure } from "./compare.js";
import { readSlides } from "./read-slides.js";
import { median, printRow, verdict } from "./report.js";

const COUNTS = [1000, 10_000];
const TARGET = 12;

function check(name, count, path) {
  const bytes = readFileSync(path);
  const parts = Object.values(unzipSync(bytes, { filter: (entry) => entry.name.endsWith(".xml") }));
  const found = cases[name].found({ slides: readSlides(bytes), xml: parts.map((part) => strFromU8(part)).join("") });
  if (found !== count) throw new Error(`${path} is wrong: "${name}" gave ${found}, not ${count}.`);
}

/** Times each kind of work at two sizes, and prints how much longer the larger takes. */
export function measureGrowth(runs, folder) {
  console.log(`\ngrowth: ten times the work, saving included (target at most ${TARGET}x)`);
  printRow("", ...COUNTS.map((count) => count.toLocaleString("en")), "growth");
  const output = join(folder, "growth.pptx");
  for (const name of Object.keys(cases)) {
    const times = COUNTS.map((count) => {
      const samples = Array.from({ length: runs }, () => measure("growth", name, output, String(count)));
      check(name, count, output);
      return median(samples, "milliseconds");
    });
    const growth = times[1] / times[0];
    printRow(name, ...times.map((time) => `${time.toFixed(0)} ms`), `${growth.toFixed(1)}x`, verdict(growth <= TARGET));
  }
}

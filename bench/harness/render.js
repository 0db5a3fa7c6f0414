// A deck to PDF by each command line, timed as a whole process.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { findDeck } from "../workloads/real-deck.js";
import { median, printRow, timeCells, verdict } from "./report.js";

const TARGET = 3;
/** Not all: a word that is wider than its box is broken in two. */
const LEAST_SHARE_OF_WORDS = 0.95;

function run(command, ...args) {
  try {
    return execFileSync(command, args, { encoding: "utf8", stdio: "pipe" });
  } catch (cause) {
    if (cause.code !== "ENOENT") throw cause;
    throw new Error(`render needs ${command}. Install LibreOffice and Poppler, or name the other workloads.`, {
      cause,
    });
  }
}

/** The long words of each slide that is not hidden. */
function wordsOfSlides(deck) {
  const parts = unzipSync(readFileSync(deck), { filter: ({ name }) => /^ppt\/slides\/[^/]+\.xml$/.test(name) });
  return Object.values(parts)
    .map((bytes) => Buffer.from(bytes).toString())
    .filter((xml) => !/<p:sld [^>]*show="0"/.test(xml))
    .map((xml) =>
      [...xml.matchAll(/<a:t>([^<]*)/g)].flatMap(([, text]) => text.toLowerCase().match(/[a-z]{5,}/g) ?? []),
    );
}

function check(pdf, slides) {
  const text = run("pdftotext", pdf, "-").toLowerCase();
  assert.equal(text.split("\f").length - 1, slides.length, `${pdf} must have a page for each slide.`);
  const words = slides.flat();
  const share = words.filter((word) => text.includes(word)).length / words.length;
  assert(share >= LEAST_SHARE_OF_WORDS, `${pdf} has only ${Math.round(share * 100)}% of the deck's words.`);
}

export function measureRender(runs, folder) {
  const deck = findDeck();
  const slides = wordsOfSlides(deck);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "office-profile"))}`;
  const office = run("soffice", profile, "--version").split(" ", 2).join(" ");
  const ours = join(folder, "render-ours.pdf");
  const contenders = [
    {
      label: "slidewright",
      output: ours,
      command: [process.execPath, join(import.meta.dirname, "../../dist/cli/main.js"), "render", deck, "-o", ours],
      samples: [],
    },
    {
      label: office,
      output: join(folder, `${parse(deck).name}.pdf`),
      command: ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder, deck],
      samples: [],
    },
  ];
  // The first run, in which LibreOffice makes its profile, does not count.
  for (let turn = 0; turn <= runs; turn++) {
    for (const { output, command, samples } of contenders) {
      rmSync(output, { force: true });
      const start = performance.now();
      run(...command);
      if (turn > 0) samples.push({ milliseconds: performance.now() - start });
      check(output, slides);
    }
  }

  console.log(`\nrender: 60810.pptx (${slides.length} slides) to PDF, whole process`);
  printRow("", "median", "spread", "output");
  for (const { label, samples, output } of contenders)
    printRow(label, ...timeCells(samples), `${(statSync(output).size / 1e6).toFixed(2)} MB`);
  const [own, peer] = contenders.map(({ samples }) => median(samples, "milliseconds"));
  console.log(`  ${(peer / own).toFixed(2)}x the peer's speed (target ${TARGET}x: ${verdict(peer / own >= TARGET)})`);
}

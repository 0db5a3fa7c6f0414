import { availableParallelism, cpus } from "node:os";

const LABELS = { ours: "slidewright", lazy: "slidewright, lazy" };

const megabytes = (bytes, digits = 0) => `${(bytes / 1e6).toFixed(digits)} MB`;

export function median(samples, key) {
  const sorted = samples.map((sample) => sample[key]).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function printRow(label, ...cells) {
  console.log(`  ${label.padEnd(34)}${cells.map((cell) => cell.padStart(16)).join("")}`);
}

export function timeCells(samples) {
  const times = samples.map(({ milliseconds }) => milliseconds);
  const digits = Math.min(...times) < 100 ? 1 : 0;
  const spread = `${Math.min(...times).toFixed(digits)}-${Math.max(...times).toFixed(digits)} ms`;
  return [`${median(samples, "milliseconds").toFixed(digits)} ms`, spread];
}

function printContender(label, samples) {
  const memory = megabytes(median(samples, "peakBytes"));
  printRow(label, ...timeCells(samples), memory, megabytes(median(samples, "outputBytes"), 2));
}

export const verdict = (isMet) => (isMet ? "met" : "MISSED");

/** Prints what the figures were measured on. */
export function printHeader(runs) {
  const machine = `${process.platform} ${process.arch}, ${availableParallelism()} x ${cpus()[0]?.model ?? "unknown CPU"}`;
  console.log(`Node.js ${process.versions.node}, ${machine}. Runs of each: ${runs}.`);
}

/** Prints one workload's medians and how they stand to its targets. */
export function printResult({ name, workload, inputBytes, ...samples }, versions) {
  const { ours, lazy, peer, floor } = samples;
  const { target, peerPackage, memoryLimits = {} } = workload;
  console.log(`\n${name}: ${workload.description}`);
  printRow("", "median", "spread", "peak memory", "output");
  printContender(LABELS.ours, ours);
  if (workload.lazy) printContender(LABELS.lazy, lazy);
  if (workload.peer) printContender(`${peerPackage} ${versions[peerPackage]}`, peer);
  printRow(`floor: ${workload.floorDescription}`, ...timeCells(floor));

  const ratio = (over, under, key) => median(over, key) / median(under, key);
  if (workload.peer) {
    const speed = ratio(peer, ours, "milliseconds");
    console.log(`  ${speed.toFixed(2)}x the peer's speed (target ${target}x: ${verdict(speed >= target)})`);
  }
  if (workload.noMoreMemory) {
    const memory = ratio(ours, peer, "peakBytes");
    console.log(`  ${memory.toFixed(2)}x the peer's memory (target at most 1x: ${verdict(memory <= 1)})`);
  }
  for (const contender of Object.keys(LABELS).filter((each) => each in workload)) {
    const label = workload.lazy ? `${LABELS[contender]}: ` : "";
    const distance = ratio(samples[contender], floor, "milliseconds");
    const judged = workload.peer ? "" : ` (target at most ${target}x: ${verdict(distance <= target)})`;
    console.log(`  ${label}${distance.toFixed(2)}x the floor's time${judged}`);
    const limit = memoryLimits[contender]?.(inputBytes);
    if (limit === undefined) continue;
    const peak = median(samples[contender], "peakBytes");
    console.log(`  ${label}${megabytes(peak)} of memory (target under ${megabytes(limit)}: ${verdict(peak < limit)})`);
  }
}

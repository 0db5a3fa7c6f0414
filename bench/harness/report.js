import { availableParallelism, cpus } from "node:os";

const MEGABYTE = 1e6;

function median(samples, key) {
  const sorted = samples.map((sample) => sample[key]).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

function printRow(label, ...cells) {
  console.log(`  ${label.padEnd(34)}${cells.map((cell) => cell.padStart(16)).join("")}`);
}

function timeCells(samples) {
  const times = samples.map(({ milliseconds }) => milliseconds);
  const digits = Math.min(...times) < 100 ? 1 : 0;
  const spread = `${Math.min(...times).toFixed(digits)}-${Math.max(...times).toFixed(digits)} ms`;
  return [`${median(samples, "milliseconds").toFixed(digits)} ms`, spread];
}

function printContender(label, samples) {
  const memory = `${(median(samples, "peakBytes") / MEGABYTE).toFixed(0)} MB`;
  printRow(label, ...timeCells(samples), memory, `${(median(samples, "outputBytes") / MEGABYTE).toFixed(2)} MB`);
}

const verdict = (isMet) => (isMet ? "met" : "MISSED");

/** Prints what the figures were measured on. */
export function printHeader(runs) {
  const machine = `${process.platform} ${process.arch}, ${availableParallelism()} x ${cpus()[0]?.model ?? "unknown CPU"}`;
  console.log(`Node.js ${process.versions.node}, ${machine}. Runs of each: ${runs}.`);
}

/** Prints one workload's medians and how they stand to its targets. */
export function printResult({ name, workload, ours, peer, floor }, versions) {
  console.log(`\n${name}: ${workload.description}`);
  printRow("", "median", "spread", "peak memory", "output");
  printContender("slidewright", ours);
  printContender(`${workload.peerPackage} ${versions[workload.peerPackage]}`, peer);
  printRow(`floor: ${workload.floorDescription}`, ...timeCells(floor));

  const ratio = (over, under, key) => median(over, key) / median(under, key);
  const speed = ratio(peer, ours, "milliseconds");
  console.log(
    `  ${speed.toFixed(2)}x the peer's speed (target ${workload.target}x: ${verdict(speed >= workload.target)})`,
  );
  if (workload.noMoreMemory) {
    const memory = ratio(ours, peer, "peakBytes");
    console.log(`  ${memory.toFixed(2)}x the peer's memory (target at most 1x: ${verdict(memory <= 1)})`);
  }
  console.log(`  ${ratio(ours, floor, "milliseconds").toFixed(2)}x the floor's time`);
}

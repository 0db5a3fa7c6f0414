// One timed run, in a process of its own: node measure.js WORKLOAD CONTENDER OUTPUT [INPUT]
// To profile a run, call it with `node --cpu-prof` on the files that `npm run bench -- --keep` leaves.
import { existsSync, readFileSync } from "node:fs";

function peakBytes() {
  // On Linux, maxRSS starts at the parent's size, which would hide a small run's own peak.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const [name, contender, output, input] = process.argv.slice(2);
const { workload } = await import(`../workloads/${name}.js`);
const work = await workload[contender]({ input, output });

const cpuBefore = process.cpuUsage();
const start = performance.now();
await work();
const milliseconds = performance.now() - start;
const { user, system } = process.cpuUsage(cpuBefore);

console.log(JSON.stringify({ milliseconds, cpuMilliseconds: (user + system) / 1000, peakBytes: peakBytes() }));

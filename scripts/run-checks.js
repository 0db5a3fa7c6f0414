// Runs npm scripts two at a time, and prints each one's output whole when it ends. One failure does not stop the rest.
// Usage: node scripts/run-checks.js SCRIPT... where `a,b` runs b after a.
import { spawn } from "node:child_process";
import { root } from "./manifest.js";

const AT_ONCE = 2;

function run(script) {
  console.log(`--> ${script} started`);
  const started = performance.now();
  // Hooks such as `prestart` are left out: they would rebuild dist under the other checks.
  const child = spawn("npm", ["run", "--ignore-scripts", script], { cwd: root, stdio: ["ignore", "pipe", "pipe"] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
  child.on("error", (error) => output.push(Buffer.from(error.message)));
  return new Promise((resolve) => {
    child.on("close", (status) => {
      const seconds = Math.round((performance.now() - started) / 1000);
      const summary = `${status === 0 ? "ok  " : "FAIL"}  ${script} (${seconds} s)`;
      console.log(`\n==> ${summary}\n${Buffer.concat(output)}`);
      if (status !== 0) process.exitCode = 1;
      resolve(summary);
    });
  });
}

const queue = process.argv.slice(2).values();
const summaries = [];
async function work() {
  for (const chain of queue) for (const script of chain.split(",")) summaries.push(await run(script));
}
await Promise.all(Array.from({ length: AT_ONCE }, work));
console.log(summaries.join("\n"));

#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { FONTS_ON_DEMAND } from "../render/host/fonts-on-demand.js";
import { serve } from "./render/threads.js";
import { run } from "./run.js";
import { Session } from "./session.js";

if (parentPort) serve(parentPort, new Session(process), workerData as string[]);
else {
  const { stdout, stderr, env } = process;
  env.DISABLE_SYSTEM_FONTS_LOAD ??= FONTS_ON_DEMAND;
  // Node.js 20 optimizes code so early that, in a run of a second, compiling takes more time than it wins.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=500000");
  // A failed write is dealt with where it is made; without a listener it would also crash the process.
  for (const stream of [stdout, stderr]) stream.on("error", () => {});

  process.exitCode = await run(process.argv.slice(2), {
    // Node.js opens standard input when it is first asked for.
    get stdin() {
      return process.stdin;
    },
    stdout,
    stderr,
    env,
    startWorker: (inputs) => new Worker(new URL(import.meta.url), { workerData: inputs }),
  });
}

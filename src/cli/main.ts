#!/usr/bin/env node
import { run } from "./run.js";

// A failed write is dealt with where it is made; without a listener it would also crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

process.exitCode = await run(process.argv.slice(2), process);

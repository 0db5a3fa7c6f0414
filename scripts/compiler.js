import ts from "typescript";
import { root } from "./manifest.js";

const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => root, getNewLine: () => "\n" };

/** Prints the compiler's diagnostics and ends the process, if there are any. */
export function exitOnDiagnostics(diagnostics) {
  if (diagnostics.length === 0) return;
  console.error(ts.formatDiagnostics(diagnostics, host));
  process.exit(1);
}

/** The options and files of a tsconfig file, with some options replaced. */
export function readConfig(path, overrides = {}) {
  const onUnRecoverableConfigFileDiagnostic = (diagnostic) => exitOnDiagnostics([diagnostic]);
  const config = ts.getParsedCommandLineOfConfigFile(path, overrides, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic,
  });
  exitOnDiagnostics(config.errors);
  return config;
}

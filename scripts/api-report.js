// Compares the public surface of the built package with the reports in etc, or rewrites them with `--update`.
import { resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { publicEntries, root } from "./manifest.js";

const configPath = resolve(root, "api-extractor.json");

for (const { specifier, types } of publicEntries) {
  const configObject = ExtractorConfig.loadFile(configPath);
  configObject.mainEntryPointFilePath = resolve(root, types);
  configObject.apiReport.reportFileName = specifier.replaceAll("/", "-");
  // Other entries refer to the main one's classes, which its report already holds.
  if (specifier.includes("/")) configObject.apiReport.includeForgottenExports = false;
  const config = ExtractorConfig.prepare({
    configObject,
    configObjectFullPath: configPath,
    packageJsonFullPath: resolve(root, "package.json"),
  });
  const localBuild = process.argv.includes("--update");
  const result = Extractor.invoke(config, { localBuild, printApiReportDiff: !localBuild });
  if (result.succeeded) continue;
  if (result.apiReportChanged) console.error(`The API of ${specifier} changed. If that is meant, run \`npm run api\`.`);
  process.exitCode = 1;
}

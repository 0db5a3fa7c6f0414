// Imports point down this list, and folders that share a line do not import each other.
// Only imports that exist at run time count, so `import type` may point anywhere.
const LAYERS = [
  ["cli/"],
  ["render/", "math/"],
  ["index\\.ts"],
  ["exports/"],
  ["presentation/"],
  ["check/"],
  ["slides/"],
  ["shapes/"],
  ["effective/"],
  ["tables/", "charts/"],
  ["text/"],
  ["drawing/"],
  ["graph/"],
  ["schema/"],
  ["encryption/"],
  ["opc/", "compound/"],
  ["xml/", "zip/"],
  ["platform/"],
  ["errors\\.ts"],
];

// In src/render, a file is Node-only if it is named node.ts, node-*.ts or *.node.ts, or lies in a folder named node.
const NODE_ONLY = "^src/(cli/|platform/node|render/.*\\bnode\\b)";

const anyOf = (names) => `^src/(${names.join("|")})`;
const rule = (name, from, to) => ({ name, severity: "error", from, to });

const layerRules = LAYERS.flatMap((names, depth) =>
  names.map((name) =>
    rule(
      `${name.match(/\w+/)[0]}-imports-only-lower-layers`,
      { path: anyOf([name]) },
      { path: "^src/", pathNot: anyOf([name, ...LAYERS.slice(depth + 1).flat()]) },
    ),
  ),
);

export default {
  forbidden: [
    ...layerRules,
    rule("every-file-has-a-layer", { path: "^src/", pathNot: anyOf(LAYERS.flat()) }, {}),
    rule("no-cycles", {}, { circular: true }),
    rule("no-unresolved-imports", {}, { couldNotResolve: true }),
    rule("no-node-built-ins-in-portable-code", { pathNot: NODE_ONLY }, { dependencyTypes: ["core"] }),
    rule(
      "node-only-code-is-reached-through-package-imports",
      { pathNot: NODE_ONLY },
      { path: NODE_ONLY, dependencyTypesNot: ["aliased"] },
    ),
    rule("only-declared-dependencies", {}, { dependencyTypes: ["npm-dev", "npm-no-pkg", "npm-unknown"] }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: false,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  },
};

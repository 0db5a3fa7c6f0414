// What the build changes in a source file before it is bundled.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { Enumerations, packedEnumeration } from "./pack-enumerations.js";
import { walk } from "./syntax.js";

const CLASS_NAMES = join(import.meta.dirname, "class-names.js");

const replacing = (node, text) => ({ start: node.getStart(), end: node.end, text });
const inserting = (at, text) => ({ start: at, end: at, text });

// Both of these come after the class: static blocks made the whole library a sixth slower to parse.

// Bundling renames classes. esbuild's own `keepNames` would also wrap every closure in a call, on hot paths too.
function keepName({ name, end }) {
  return [inserting(end, `;keepClassName(${name.text}, "${name.text}");`)];
}

/** Calls the decorator of a `declare` field directly, in place of esbuild's general helper. */
function callDecorator(field) {
  const decorators = ts.getDecorators(field) ?? [];
  if (decorators.length !== 1 || ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static) return [];
  if (!field.modifiers.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)) return [];
  const { name, end } = field.parent;
  const call = `;${decorators[0].expression.getText()}(${name.text}.prototype, "${field.name.text}");`;
  return [replacing(field, ""), inserting(end, call)];
}

/** Drops the line breaks and indentation that the `xml` tag would drop. */
function compactMarkup({ template }) {
  const pieces = ts.isTemplateExpression(template)
    ? [template.head, ...template.templateSpans.map(({ literal }) => literal)]
    : [template];
  const compact = (text) => text.replace(/\s*\n\s*(?=<|(`|\$\{)$)/g, "").replace(/\s*\n\s*/g, " ");
  return pieces.map((piece) => replacing(piece, compact(piece.getText())));
}

function editsOf(node, isPublic, enumerations) {
  const { literal, members } = (node.parent && ts.isSourceFile(node.parent) && packedEnumeration(node)) || {};
  if (literal) return [replacing(literal, enumerations.objectCode(members))];
  if (ts.isClassDeclaration(node)) return node.heritageClauses || isPublic(node.name.text) ? keepName(node) : [];
  if (ts.isPropertyDeclaration(node)) return callDecorator(node);
  return ts.isTaggedTemplateExpression(node) && node.tag.getText() === "xml" ? compactMarkup(node) : [];
}

/** An esbuild plugin. `isPublic` says whether a name is in the published declarations. */
export function rewriteSources(isPublic, enumerations) {
  return {
    name: "rewrite-sources",
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        let contents = readFileSync(path, "utf8");
        const edits = [];
        walk(ts.createSourceFile(path, contents, ts.ScriptTarget.Latest, true), (node) => {
          edits.push(...editsOf(node, isPublic, enumerations));
        });
        let edited = contents.length;
        // From the end, so that positions hold. Insertions at one place keep their order.
        for (const { start, end, text } of edits.reverse().sort((a, b) => b.start - a.start || b.end - a.end)) {
          assert(end <= edited, `Two edits overlap at ${start} in ${path}.`);
          edited = start;
          contents = contents.slice(0, start) + text + contents.slice(end);
        }
        if (contents.includes("packed.unpackEnumeration")) contents += Enumerations.IMPORT;
        if (contents.includes(";keepClassName("))
          contents += `import { keepClassName } from ${JSON.stringify(CLASS_NAMES)};`;
        return { contents, loader: "ts" };
      });
    },
  };
}

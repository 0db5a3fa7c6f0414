import ts from "typescript";

/** Calls `visit` with a node and everything in it. */
export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

export const isText = (node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);

/** The words, such as "a:CT_Point2D", in the strings of some source files. */
export function wordsInStrings(files) {
  const words = new Set();
  for (const file of files) {
    walk(file, (node) => {
      if (isText(node)) for (const word of node.text.match(/[\w:]+/g) ?? []) words.add(word);
    });
  }
  return words;
}

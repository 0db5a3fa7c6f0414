// Packs each enumeration into one string, from which the other tables take the tokens that they would repeat.
import assert from "node:assert/strict";
import ts from "typescript";
import { pickTokens, unpackEnumeration, usualToken } from "./unpack-enumerations.js";

/** Fewer members or tokens than this are as short when they are written out. */
const FEWEST_MEMBERS = 4;
const FEWEST_PICKED = 8;

function entryOf(member) {
  if (!ts.isPropertyAssignment(member) || !/^[A-Z]\w*$/.test(member.name.text ?? "")) return undefined;
  const { name, initializer } = member;
  if (ts.isIdentifier(initializer) && initializer.text === "undefined") return [name.text, undefined];
  return ts.isStringLiteral(initializer) && /^[^ =]+$/.test(initializer.text)
    ? [name.text, initializer.text]
    : undefined;
}

/** The packed members, if the node is a top-level `const Name = { … } as const` with nothing but tokens. */
export function packedEnumeration(statement) {
  if (!ts.isVariableStatement(statement)) return undefined;
  const literal = statement.declarationList.declarations[0].initializer;
  if (!literal || !ts.isAsExpression(literal) || !ts.isObjectLiteralExpression(literal.expression)) return undefined;
  const entries = literal.expression.properties.map(entryOf);
  if (entries.length < FEWEST_MEMBERS || !entries.every(Boolean)) return undefined;
  const members = entries
    .map(([name, token = ""]) => (token === usualToken(name) ? name : `${name}=${token}`))
    .join(" ");
  assert.deepEqual(Object.entries(unpackEnumeration(members)), entries);
  return { literal, members };
}

/** The enumerations of some source files. The code that it writes needs `IMPORT`. */
export class Enumerations {
  static IMPORT = 'import * as packed from "packed:enumerations";';

  constructor(files) {
    this.lists = files.flatMap(({ statements }) =>
      statements.flatMap((node) => packedEnumeration(node)?.members ?? []),
    );
  }

  /** The text of the module that holds them. */
  get module() {
    const lists = this.lists.map((members, index) => `export const members${index} = ${JSON.stringify(members)};`);
    return `export * from "./unpack-enumerations.js";${lists.join("")}`;
  }

  /** An expression for the object. */
  objectCode(members) {
    return `/* @__PURE__ */ packed.unpackEnumeration(packed.members${this.lists.indexOf(members)})`;
  }

  /** An expression for a text in which lists of tokens are apart by `|`. */
  textCode(text) {
    const pieces = text.split(/([\w.-]+(?:\|[\w.-]+)+)/).map((piece, index) => {
      const picked = index % 2 ? this.pick(piece.replace(/^tokens\|/, "").split("|")) : undefined;
      return picked ? `${piece.startsWith("tokens|") ? "tokens|" : ""}\${${picked}}` : piece;
    });
    return `\`${pieces.join("")}\``;
  }

  pick(tokens) {
    if (tokens.length < FEWEST_PICKED) return undefined;
    for (const [index, members] of this.lists.entries()) {
      const all = Object.values(unpackEnumeration(members));
      const positions = tokens.map((token) => all.indexOf(token));
      if (positions.includes(-1)) continue;
      const steps = positions.map((position, at) => position - (positions[at - 1] ?? -1));
      assert.equal(pickTokens(members, steps), tokens.join("|"));
      return `packed.pickTokens(packed.members${index}, [${steps}])`;
    }
    return undefined;
  }
}

// Ships in dist, where it turns what pack-presets.js wrote back into the rows of the preset table.

/** The characters that stand for the commonest tokens. `'` and a number stands for another, a number for itself. */
export const TOKEN_CODES = "abcdefghijklmnopqrstuvwxyz!#%&()*+,./:<=>?@[]^_";
/** The characters that stand for the nearest guides. `~` and a number stands for any other. */
export const GUIDE_CODES = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
export const GUIDE_SECTION = 1;

/** Follows a row, to say from which guide the next reference is counted. */
export class Cursor {
  section = 0;
  entry = 0;
  recent = [0, 0];

  pass(token) {
    if (token[0] === ",") this.entry++;
    if (token[0] !== "|") return;
    this.section++;
    this.entry = 0;
  }

  /** A formula counts back from itself. A point counts up or down from the reference before the last. */
  guideAt(distance) {
    if (this.section === GUIDE_SECTION) return this.entry - 1 - distance;
    const position = this.recent.shift() + (distance % 2 ? -(distance + 1) / 2 : distance / 2);
    this.recent.push(position);
    return position;
  }
}

function unpackRow(packed, dictionary, guideName) {
  const cursor = new Cursor();
  const row = packed.replace(/~(\d+) ?|'(\d+) ?|(-?\d+) ?|./g, (code, far, rare, number) => {
    if (number) return ` ${number}`;
    const distance = far ? Number(far) : GUIDE_CODES.indexOf(code);
    if (distance >= 0) return ` ${guideName(cursor.guideAt(distance))}`;
    const token = dictionary[rare ?? TOKEN_CODES.indexOf(code)];
    cursor.pass(token);
    return token;
  });
  return row.replace(/(^|[,|]) /g, "$1");
}

/** The table, in which a row is unpacked when it is read. `columns` each hold one stretch of every row. */
export function unpackPresets(names, columns, tokens, guideName) {
  const table = {};
  names.split("|").forEach((name, position) => {
    const packed = () => columns.map((column) => column.split(";")[position]).join("");
    Object.defineProperty(table, name, {
      enumerable: true,
      get: () => unpackRow(packed(), tokens.split(";"), guideName),
    });
  });
  return table;
}

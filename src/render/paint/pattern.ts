import type { PatternStyle } from "../../drawing/fill/enums.js";
import { scaling } from "../../drawing/matrix.js";
import type { EffectivePatternFormat } from "../../effective/fill-values.js";
import { rectangle } from "../scene/paths.js";
import type { Path, TilePaint } from "../scene/scene.js";
import { solid } from "./colors.js";

const SIZE = 8;
const POINTS_PER_DOT = 0.75;

/** Rows of eight dots from the top, a hexadecimal byte each, which repeat to make eight rows. */
const TILES: Readonly<Record<PatternStyle, string>> = {
  pct5: "8000000008000000",
  pct10: "80000800",
  pct20: "88002200",
  pct25: "8822",
  pct30: "aa44aa11",
  pct40: "aa55aa51aa55aa15",
  pct50: "aa55",
  pct60: "ee55bb55",
  pct70: "77dd",
  pct75: "77ffddff",
  pct80: "effffeff",
  pct90: "fffffff7ffffff7f",
  horz: "ff00000000000000",
  vert: "80",
  cross: "ff80808080808080",
  dnDiag: "8040201008040201",
  upDiag: "0102040810204080",
  diagCross: "8142241818244281",
  ltHorz: "ff000000",
  ltVert: "88",
  ltDnDiag: "88442211",
  ltUpDiag: "11224488",
  dkHorz: "ffff0000",
  dkVert: "cc",
  dkDnDiag: "cc663399",
  dkUpDiag: "3366cc99",
  narHorz: "ff00",
  narVert: "55",
  wdDnDiag: "c1e070381c0e0783",
  wdUpDiag: "83070e1c3870e0c1",
  dashHorz: "f00000000f000000",
  dashVert: "8080808008080808",
  dashDnDiag: "0000884422110000",
  dashUpDiag: "0000112244880000",
  smCheck: "99666699",
  lgCheck: "f0f0f0f00f0f0f0f",
  smGrid: "ff888888",
  lgGrid: "ff80808080808080",
  dotGrid: "aa00800080008000",
  smConfetti: "8008400210012004",
  lgConfetti: "b130031bd8c00c8d",
  horzBrick: "ff808080ff080808",
  diagBrick: "0102040818244281",
  solidDmnd: "10387cfe7c381000",
  openDmnd: "8244281028448201",
  dotDmnd: "8000220008002200",
  plaid: "aa55aa55f0f0f0f0",
  sphere: "77898f8f7798f8f8",
  weave: "8854224588142251",
  divot: "0010081000800180",
  shingle: "038448300c020101",
  wave: "001825c0",
  trellis: "ff66ff99",
  zigZag: "81422418",
};

export function patternPaint({ patternStyle, foreColor, backColor }: EffectivePatternFormat): TilePaint {
  const cell = rectangle({ x: 0, y: 0, width: SIZE, height: SIZE });
  const dots = dotsOf(TILES[patternStyle]);
  return {
    kind: "tile",
    nodes: [
      { kind: "path", path: foreColor.a === 255 ? cell : [...cell, ...dots], fill: solid(backColor) },
      { kind: "path", path: dots, fill: solid(foreColor) },
    ],
    width: SIZE,
    height: SIZE,
    transform: scaling(POINTS_PER_DOT, POINTS_PER_DOT),
    repeats: true,
  };
}

function dotsOf(tile: string): Path {
  return Array.from({ length: SIZE }).flatMap((_, y) => {
    const start = (2 * y) % tile.length;
    const row = parseInt(tile.slice(start, start + 2), 16)
      .toString(2)
      .padStart(SIZE, "0");
    return [...row.matchAll(/1+/g)].flatMap((run) => rectangle({ x: run.index, y, width: run[0].length, height: 1 }));
  });
}

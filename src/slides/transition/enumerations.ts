import type { ValueOf } from "../../schema/codecs.js";

/** The effect by which a slide appears. */
export const TransitionType = {
  None: "none",
  Blinds: "blinds",
  Checker: "checker",
  Circle: "circle",
  Comb: "comb",
  Cover: "cover",
  Cut: "cut",
  Diamond: "diamond",
  Dissolve: "dissolve",
  Fade: "fade",
  Newsflash: "newsflash",
  Plus: "plus",
  Pull: "pull",
  Push: "push",
  Random: "random",
  RandomBar: "randomBar",
  Split: "split",
  Strips: "strips",
  Wedge: "wedge",
  Wheel: "wheel",
  Wipe: "wipe",
  Zoom: "zoom",
  Vortex: "vortex",
  Switch: "switch",
  Flip: "flip",
  Ripple: "ripple",
  Honeycomb: "honeycomb",
  Cube: "cube",
  Box: "box",
  Rotate: "rotate",
  Orbit: "orbit",
  Doors: "doors",
  Window: "window",
  Ferris: "ferris",
  Gallery: "gallery",
  Conveyor: "conveyor",
  Pan: "pan",
  Glitter: "glitter",
  Warp: "warp",
  Flythrough: "flythrough",
  Flash: "flash",
  Shred: "shred",
  Reveal: "reveal",
  WheelReverse: "wheelReverse",
  FallOver: "fallOver",
  Drape: "drape",
  Curtains: "curtains",
  Wind: "wind",
  Prestige: "prestige",
  Fracture: "fracture",
  Crush: "crush",
  PeelOff: "peelOff",
  PageCurlDouble: "pageCurlDouble",
  PageCurlSingle: "pageCurlSingle",
  Airplane: "airplane",
  Origami: "origami",
  Morph: "morph",
} as const;
export type TransitionType = ValueOf<typeof TransitionType>;

/** The way that a transition moves: `Left` is towards the left, which PowerPoint calls From Right. */
export const TransitionDirection = {
  Left: "l",
  Up: "u",
  Right: "r",
  Down: "d",
  LeftUp: "lu",
  RightUp: "ru",
  LeftDown: "ld",
  RightDown: "rd",
  In: "in",
  Out: "out",
  Center: "center",
} as const;
export type TransitionDirection = ValueOf<typeof TransitionDirection>;

/** The axis of a transition. */
export const TransitionOrientation = {
  Horizontal: "horz",
  Vertical: "vert",
} as const;
export type TransitionOrientation = ValueOf<typeof TransitionOrientation>;

/** The pieces into which Glitter or Shred breaks a slide. */
export const TransitionPattern = {
  Diamond: "diamond",
  Hexagon: "hexagon",
  Strip: "strip",
  Rectangle: "rectangle",
} as const;
export type TransitionPattern = ValueOf<typeof TransitionPattern>;

/** What Morph matches between two slides. */
export const TransitionMorphType = {
  ByObject: "byObject",
  ByWord: "byWord",
  ByChar: "byChar",
} as const;
export type TransitionMorphType = ValueOf<typeof TransitionMorphType>;

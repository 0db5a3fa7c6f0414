import type { ValueOf } from "../../schema/codecs.js";

/** How an overlay mixes with the fill below it. */
export const FillBlendMode = {
  Darken: "darken",
  Lighten: "lighten",
  Multiply: "mult",
  Overlay: "over",
  Screen: "screen",
} as const;
/** How an overlay mixes with the fill below it. */
export type FillBlendMode = ValueOf<typeof FillBlendMode>;

/** The ready-made shadows. */
export const PresetShadowType = {
  TopLeftDropShadow: "shdw1",
  TopLeftLargeDropShadow: "shdw10",
  BackLeftLongPerspectiveShadow: "shdw11",
  BackRightLongPerspectiveShadow: "shdw12",
  TopLeftDoubleDropShadow: "shdw13",
  BottomRightSmallDropShadow: "shdw14",
  FrontLeftLongPerspectiveShadow: "shdw15",
  FrontRightLongPerspectiveShadow: "shdw16",
  OuterBoxShadow3D: "shdw17",
  InnerBoxShadow3D: "shdw18",
  BackCenterPerspectiveShadow: "shdw19",
  TopRightDropShadow: "shdw2",
  FrontBottomShadow: "shdw20",
  BackLeftPerspectiveShadow: "shdw3",
  BackRightPerspectiveShadow: "shdw4",
  BottomLeftDropShadow: "shdw5",
  BottomRightDropShadow: "shdw6",
  FrontLeftPerspectiveShadow: "shdw7",
  FrontRightPerspectiveShadow: "shdw8",
  TopLeftSmallDropShadow: "shdw9",
} as const;
/** The ready-made shadows. */
export type PresetShadowType = ValueOf<typeof PresetShadowType>;

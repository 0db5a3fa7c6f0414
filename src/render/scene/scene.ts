// A slide laid out once, as plain values that know no back end. Lengths are points, and y points down.
import type { Color } from "../../drawing/color/color.js";
import type { PathCommand } from "../../drawing/geometry/geometry-path.js";
import type { Matrix, Point } from "../../drawing/matrix.js";
import type { Box } from "../../shapes/frame.js";
import type { Face } from "../fonts/face.js";

export interface Scene {
  readonly width: number;
  readonly height: number;
  /** From back to front. Back ends clip them to the slide. */
  readonly nodes: readonly SceneNode[];
}

export type SceneNode = GroupNode | PathNode | TextNode | ImageNode | LinkNode;
export type Path = readonly PathCommand[];

export interface GroupNode {
  readonly kind: "group";
  readonly children: readonly SceneNode[];
  /** From the children's space to the parent's. `clip` and `filter` are in the children's space. */
  readonly transform?: Matrix | undefined;
  readonly clip?: Path | undefined;
  /** From 0 to 1, for the group as a whole. */
  readonly opacity?: number | undefined;
  readonly filter?: Filter | undefined;
  /** A description for those who cannot see the group. */
  readonly label?: string | undefined;
}

/**
 * What is done to a group's picture. `bounds` holds all of the result, and `blur` is a standard deviation. Text inside
 * a silhouette, an inner shadow or a fade is a copy, and so cannot be selected.
 */
export type Filter = { readonly bounds: Box } & (
  | { readonly kind: "blur"; readonly blur: number }
  /** The picture's outline, spread by `grow` and then blurred, in one colour and in place of the picture. */
  | { readonly kind: "silhouette"; readonly color: Color; readonly grow: number; readonly blur: number }
  /** The shadow that the picture's surroundings cast on it, in place of the picture. */
  | { readonly kind: "innerShadow"; readonly color: Color; readonly offset: Point; readonly blur: number }
  /** The picture, fading out over this distance inside its edge. */
  | { readonly kind: "softEdge"; readonly radius: number }
  /** The picture, blurred, with its opacity multiplied by that of a gradient. */
  | { readonly kind: "fade"; readonly mask: LinearPaint; readonly blur: number }
);

/** The filters that need only the opacity of the picture: they paint one colour, or the picture, through a mask. */
export type MaskFilter = Filter & { readonly kind: "silhouette" | "innerShadow" | "softEdge" };

export interface PathNode {
  readonly kind: "path";
  readonly path: Path;
  readonly fill?: Paint | undefined;
  /** The default is `evenodd`, as in DrawingML. */
  readonly fillRule?: "evenodd" | "nonzero" | undefined;
  readonly stroke?: Stroke | undefined;
}

export interface Stroke {
  readonly paint: Paint;
  /** 0 is a hairline. */
  readonly width: number;
  readonly cap: "butt" | "round" | "square";
  readonly join: "miter" | "round" | "bevel";
  readonly miterLimit: number;
  /** The lengths of dashes and gaps, or none for a solid line. */
  readonly dashes: readonly number[];
}

/** A paint's positions are in the space of the node that uses it. */
export type Paint = SolidPaint | LinearPaint | RadialPaint | TilePaint;

export interface SolidPaint {
  readonly kind: "solid";
  readonly color: Color;
}

/** Offsets rise from 0 to 1. Colours blend in sRGB between stops, and the outermost go on for ever. */
export type Stops = readonly { readonly offset: number; readonly color: Color }[];

export interface LinearPaint {
  readonly kind: "linear";
  readonly from: Point;
  readonly to: Point;
  readonly stops: Stops;
}

export interface RadialPaint {
  readonly kind: "radial";
  /** Maps the unit circle about the origin, on whose edge the offset is 1. */
  readonly transform: Matrix;
  readonly stops: Stops;
}

/** Nodes as a paint: a picture, a pattern, or a gradient that follows a shape. */
export interface TilePaint {
  readonly kind: "tile";
  /** Drawn in, and clipped to, the cell from the origin to `width` and `height`. */
  readonly nodes: readonly SceneNode[];
  readonly width: number;
  readonly height: number;
  /** Places the cell. */
  readonly transform: Matrix;
  readonly repeats: boolean;
}

export interface Glyph {
  readonly id: number;
  /** The glyph's origin, from the node's. */
  readonly x: number;
  readonly y: number;
  readonly advance: number;
  /** The characters that it stands for, or "" where another glyph of its cluster has them. */
  readonly text: string;
}

/** Shaped text in one face and size. Every back end paints these very glyphs. */
export interface TextNode {
  readonly kind: "text";
  /** The characters in reading order. */
  readonly text: string;
  /** The left end of the baseline. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly face: Face;
  readonly size: number;
  /** From left to right. */
  readonly glyphs: readonly Glyph[];
  readonly fill: Paint | undefined;
  /** Also what makes a face without a bold style bold. */
  readonly stroke?: Stroke | undefined;
  /** How far a face without an italic style leans: x per unit of height. */
  readonly slant?: number | undefined;
  readonly rightToLeft?: boolean | undefined;
  /** Set on the last node of a line, so that copied text has its breaks. */
  readonly endsLine?: boolean | undefined;
}

/** Encoded pixels that every back end can decode. One object stands for one picture, so that it is stored once. */
export interface Bitmap {
  readonly type: "image/png" | "image/jpeg";
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
}

export interface ImageNode {
  readonly kind: "image";
  readonly bitmap: Bitmap;
  /** Where the whole bitmap is stretched to. */
  readonly box: Box;
}

/** An invisible area that leads to an address, whose scheme has been checked, or to a slide by its index in the deck. */
export interface LinkNode {
  readonly kind: "link";
  readonly box: Box;
  readonly target: { readonly url: string } | { readonly slideIndex: number };
}

/** One style of a family, before its file is read. */
export interface FontSource {
  /** The names that it goes by, in any language. */
  readonly names: readonly string[];
  readonly bold: boolean;
  readonly italic: boolean;
  /** Its place in a collection. */
  readonly index: number;
  /** Layout is run again after a wait, so bytes that can be had at once are not promised. */
  read(): Uint8Array | Promise<Uint8Array>;
}

/** How fonts are reached on a platform. */
export interface FontHost {
  /** A file of an npm package of fonts. */
  packaged(name: string, file: string, baseUrl: string | undefined): Uint8Array | Promise<Uint8Array>;
  /** The fonts in a file, or anywhere under a folder. */
  under(path: string): FontSource[];
  installed(): FontSource[];
}

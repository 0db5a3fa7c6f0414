export type { SearchOptions } from "../slides/search.js";
export type { TextReplacement } from "../text/search/pattern.js";
export type { TextMatch } from "../text/search/search.js";

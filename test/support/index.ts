// What unit tests need to judge a saved deck without the library. Corpus tests add corpus.ts and deckcheck.ts.
export * from "./archive.js";
export * from "./expect-sound.js";
export * from "./scratch.js";
export * from "./validator.js";
export * from "./xml-tree.js";

// The whole public surface, by area. Whatever is exported is supported for good.
export * from "./exports/basics.js";
export * from "./exports/formats.js";
export * from "./exports/geometry.js";
export * from "./exports/pictures.js";
export * from "./exports/text.js";
export * from "./exports/tables.js";
export * from "./exports/chart-formats.js";
export * from "./exports/charts.js";
export * from "./exports/effective.js";
export * from "./exports/shapes.js";
export * from "./exports/slides.js";
export * from "./exports/comments.js";
export * from "./exports/presentation.js";
export * from "./exports/search.js";
export * from "./exports/themes.js";
export * from "./exports/properties.js";
export * from "./exports/check.js";

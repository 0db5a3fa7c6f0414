export type { MasterSlideCollection } from "../presentation/master-collection.js";
export type { OpenOptions, PresentationOptions, SaveOptions } from "../presentation/options.js";
export type { PackagePart, PartCollection } from "../presentation/package-parts.js";
export { Presentation } from "../presentation/presentation.js";
export { SaveFormat } from "../presentation/save-format.js";
export type { Section, SectionCollection } from "../presentation/sections.js";
export type { Size } from "../presentation/size.js";
export type { CloneOptions, SlideCollection } from "../presentation/slide-collection.js";
export type { PresentationSource } from "../presentation/source.js";

import type { CustomPropertyValue, Presentation } from "../../index.js";

const BUILT_IN = [
  "title",
  "subject",
  "author",
  "keywords",
  "comments",
  "category",
  "contentStatus",
  "company",
  "manager",
  "lastSavedBy",
  "createdTime",
  "lastSavedTime",
  "nameOfApplication",
] as const;

export type Properties = Readonly<Record<string, CustomPropertyValue | undefined>>;

/** The built-in properties that are set. */
export function builtInProperties({ documentProperties }: Presentation): Properties {
  return Object.fromEntries(
    BUILT_IN.filter((name) => documentProperties[name]).map((name) => [name, documentProperties[name]]),
  );
}

export function customProperties({ documentProperties: all }: Presentation): Properties {
  const names = Array.from({ length: all.countOfCustomProperties }, (_, index) => all.getCustomPropertyName(index));
  return Object.fromEntries(names.map((name) => [name, all.getCustomPropertyValue(name)]));
}

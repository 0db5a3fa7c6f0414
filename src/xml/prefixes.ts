const BEFORE_NAME = ["<", " ", "\n", "\t", "\r"];

export function isNamespaced(attribute: string): boolean {
  return attribute.includes(":") && !attribute.startsWith("xml");
}

export function prefixOf(name: string): string {
  return name.slice(0, name.indexOf(":"));
}

/** Errs towards yes. `Requires` and `Ignorable` name prefixes in their values. */
export function usesPrefix(markup: string, prefix: string): boolean {
  if (prefix === "") return /<[^\s/<>:!?]+[\s/>]/.test(markup);
  if (markup.includes(`${prefix}:`) && BEFORE_NAME.some((before) => markup.includes(`${before}${prefix}:`)))
    return true;
  const lists = markup.match(/(?:Requires|Ignorable)\s*=\s*(?:"[^"]*"|'[^']*')/g) ?? [];
  return lists.some((list) => list.split(/[\s"']/).includes(prefix));
}

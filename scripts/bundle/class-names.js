// Ships in dist, where classes are given back the names that they have in the source.

export function keepClassName(Class, value) {
  Object.defineProperty(Class, "name", { value });
}

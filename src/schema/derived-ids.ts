// Ids are derived from a seed and never random, so that the same edits give the same bytes.

/** A well-mixed 32-bit number for a seed. */
export function derivedNumber(seed: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < seed.length; index++) hash = Math.imul(hash ^ seed.charCodeAt(index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** A GUID in braces for a seed. */
export function derivedGuid(seed: string): string {
  const hex = [0, 1, 2, 3].map((salt) => derivedNumber(`${salt}${seed}`).toString(16).padStart(8, "0")).join("");
  const groups = [hex.slice(0, 8), hex.slice(8, 12), `4${hex.slice(13, 16)}`, `8${hex.slice(17, 20)}`, hex.slice(20)];
  return `{${groups.join("-").toUpperCase()}}`;
}

/** What every URI that is particular to ISO Strict starts with. */
export const STRICT_URI_PREFIX = "http://purl.oclc.org/ooxml/";

const TRANSITIONAL_URI_PREFIX = "http://schemas.openxmlformats.org/";

/** The paths that differ by more than the year. */
const RENAMED_PATHS: ReadonlyMap<string, string> = new Map([
  ["officeDocument/extendedProperties", "officeDocument/2006/extended-properties"],
  ["officeDocument/customProperties", "officeDocument/2006/custom-properties"],
  ["officeDocument/relationships/extendedProperties", "officeDocument/2006/relationships/extended-properties"],
  ["officeDocument/relationships/customProperties", "officeDocument/2006/relationships/custom-properties"],
  // The standard has no such Strict type, but Office writes it.
  ["officeDocument/relationships/metadata/thumbnail", "package/2006/relationships/metadata/thumbnail"],
]);

/** The Transitional form of a Strict namespace or relationship type. Any other URI is returned as it is. */
export function transitionalUri(uri: string): string {
  if (!uri.startsWith(STRICT_URI_PREFIX)) return uri;
  const path = uri.slice(STRICT_URI_PREFIX.length);
  return TRANSITIONAL_URI_PREFIX + (RENAMED_PATHS.get(path) ?? path.replace("/", "/2006/"));
}

/** The Transitional form of a relationship type. One that is not Strict is returned as it is. */
export function transitionalRelationshipType(type: string): string {
  return transitionalUri(type);
}

// The path of each record's deck. Data never chooses a folder outside the pattern's, nor the kind of file.
import { join, parse } from "node:path";
import { safeName } from "../file-names.js";
import { isDeckName, isFolder } from "../output.js";
import { DataError } from "./record.js";
import { fillString, TAG } from "./tags.js";

/** The output as a pattern with tags and an extension. A folder gets the template's name, numbered. */
export function namePattern(output: string, template: string, extension: string): string {
  if (output.search(TAG) >= 0 && !isFolder(output)) return isDeckName(output) ? output : output + extension;
  if (isDeckName(output) && !isFolder(output)) return output.replace(/(?=\.\w+$)/, "-{{#}}");
  return join(output, `${template === "-" ? "deck" : parse(template).name}-{{#}}${extension}`);
}

/** The path that a pattern gives for the record on a line. */
export function pathFor(pattern: string, textFor: (tag: string) => string | undefined, line: number): string {
  return fillString(pattern, (tag) => {
    const name = safeName(textFor(tag) ?? "");
    if (name !== "") return name;
    throw new DataError(`{{${tag}}} has no value to name the file by. Give it one, or use {{#}}.`, line);
  });
}

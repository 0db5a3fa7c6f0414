import { readdir, stat } from "node:fs/promises";
import { extname, join, parse } from "node:path";
import { CommandError, inputError, reasonOf, usageError } from "../failure.js";
import { FileNames } from "../file-names.js";
import { declareInputs } from "../input.js";
import { isFolder, Output, type OutputOptions, requiredOutput } from "../output.js";
import { type Program, withOutput } from "../program.js";
import { counted } from "../safe-text.js";
import type { Session } from "../session.js";
import { type Format, FORMATS, isDocument, type Rendered, type Task } from "./task.js";
import { type Outcome, renderAll } from "./threads.js";

interface Options extends OutputOptions, Pick<Task, "slides" | "hidden" | "width" | "sheet" | "columns"> {
  readonly format?: string;
  readonly fonts?: readonly string[];
  readonly jobs?: number;
}

const EXAMPLES = [
  "render deck.pptx -o deck.pdf",
  "render deck.pptx -o slide.png --slides 1,3-5 --width 1920",
  "render deck.pptx -o overview.png --sheet",
  "render *.pptx -o out/ --format pdf",
];
const DETAILS = "The output's extension gives the format. Pictures of several slides get the slides' numbers.";
const ALIASES: Readonly<Record<string, string>> = { jpeg: "jpg", htm: "html" };
const FONT_FILE = /\.(ttf|otf|ttc|otc|woff2?)$/i;
const MOST_WARNINGS_SHOWN = 10;
const MOST_SLIDES_NAMED = 8;

export function registerRender(program: Program): void {
  const { session } = program;
  const command = program.subcommand("render", "Draw slides as PDF, PNG, JPEG, SVG or HTML", EXAMPLES, DETAILS);
  withOutput(command, 'the file or folder to write, or "-"')
    .argument("<decks...>", 'the decks, or "-" for standard input')
    .option("--format <format>", `${FORMATS.join(", ")}; for a folder or "-" the default is pdf, or png for pictures`)
    .option("-s, --slides <ranges>", "only these slides, hidden or not, such as 1,3-5")
    .option("--hidden", "include hidden slides")
    .option("-w, --width <pixels>", "the width of each picture", wholeNumber("--width"))
    .option("--sheet", "put the slides on one picture, a contact sheet")
    .option("--contact-sheet", "the same as --sheet")
    .on("option:contact-sheet", () => command.setOptionValue("sheet", true))
    .option("--columns <count>", "the slides in a row of the sheet", wholeNumber("--columns"))
    .option("--fonts <path>", "a font file or folder; can be repeated", (path, all: string[] = []) => [...all, path])
    .option("-j, --jobs <count>", "how many decks to render at once (default: one a core)", wholeNumber("--jobs"))
    .action((files: string[], options: Options) => render(session, files, options));
}

function wholeNumber(name: string): (text: string) => number {
  return (text) => {
    if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
    throw usageError(`${name} takes a whole number from 1, not "${text}".`);
  };
}

async function render(session: Session, files: readonly string[], options: Options): Promise<void> {
  declareInputs(session, files);
  const tasks = await plan(session, files, options);
  let done = 0;
  const tell = (outcome: Outcome, { file }: Task): void => {
    if (outcome instanceof CommandError) session.fail(outcome, file);
    else report(session, file, outcome);
    if (tasks.length > 1) session.progress(++done, tasks.length, file);
  };
  const outcomes = await renderAll(session, tasks, options.jobs, tell);
  if (!options.json) return;
  const results = outcomes.map((outcome, at) => ({
    file: files[at],
    ...(outcome instanceof CommandError ? { error: { code: outcome.code, message: outcome.message } } : outcome),
  }));
  await session.printJson(files.length === 1 ? results[0] : results);
}

async function plan(session: Session, files: readonly string[], options: Options): Promise<Task[]> {
  const target = requiredOutput(options, "out.pdf");
  const toFolder = isFolder(target) || (files.length > 1 && target !== "-" && !formatNamed(extname(target)));
  if (files.length > 1 && !toFolder) throw usageError("Several decks go into a folder, such as -o out/ --format pdf.");
  const format = chooseFormat(toFolder ? "" : extname(target), options);
  if (target === "-") new Output(session, options).checkStandardOutput(format !== "svg" && format !== "html");

  const fontFiles = (await Promise.all((options.fonts ?? []).map(fontFilesAt))).flat();
  declareInputs(session, fontFiles);
  const { slides, hidden, width, columns, force, sheet = columns !== undefined } = options;
  const shared = { format, fontFiles, slides, hidden, width, sheet, columns, force, alwaysNumbered: toFolder };
  const names = new FileNames();
  return files.map((file) => {
    const name = `${file === "-" ? "slides" : parse(file).name}.${format}`;
    return { ...shared, file, path: toFolder ? join(target, names.unique(name)) : target };
  });
}

function formatNamed(name: string): Format | undefined {
  const word = name.toLowerCase().replace(/^\./, "");
  return FORMATS.find((format) => format === (ALIASES[word] ?? word));
}

function chooseFormat(extension: string, { format: asked, width, sheet, columns }: Options): Format {
  const pictureOption = sheet || columns ? "A contact sheet" : width && "--width";
  const name = asked ?? (extension || (pictureOption ? "png" : "pdf"));
  const format = formatNamed(name);
  if (!format) throw usageError(`Slides cannot be rendered as "${name}". Use one of ${FORMATS.join(", ")}.`);
  if (extension !== "" && formatNamed(extension) !== format)
    throw usageError(`--format ${name} does not go with a name that ends in "${extension}".`);
  if (pictureOption && isDocument(format)) throw usageError(`${pictureOption} is for png, jpg and svg, not ${format}.`);
  return format;
}

async function fontFilesAt(path: string): Promise<string[]> {
  let names: string[];
  try {
    if (!(await stat(path)).isDirectory()) return [path];
    names = (await readdir(path, { recursive: true })).filter((name) => FONT_FILE.test(name));
  } catch (error) {
    throw inputError(path, reasonOf(error), "READ_FAILED");
  }
  if (names.length === 0) throw inputError(path, "This folder has no font files.");
  return names.sort().map((name) => join(path, name));
}

function report(session: Session, file: string, { slides, outputs, warnings }: Rendered): void {
  for (const { message, slides: numbers } of warnings.slice(0, MOST_WARNINGS_SHOWN)) {
    const named = numbers.slice(0, MOST_SLIDES_NAMED).join(", ") + (numbers.length > MOST_SLIDES_NAMED ? ", ..." : "");
    session.warn(named ? `${numbers.length === 1 ? "slide" : "slides"} ${named}: ${message}` : message, file);
  }
  const more = warnings.length - MOST_WARNINGS_SHOWN;
  if (more > 0) session.warn(`There ${more === 1 ? "is" : "are"} ${more} more. --json lists all.`, file);
  const written = outputs.length === 1 ? outputs[0]! : `${outputs[0]!} to ${outputs.at(-1)!}`;
  if (written !== "-") session.note(`Wrote ${written} (${counted(slides.length, "slide")}).`);
}

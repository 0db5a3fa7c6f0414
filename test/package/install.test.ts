// Installs the package outside the checkout, as its users do.
import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "slidewright-package-"));
const repository = join(scratch, "repository");
const tarball = join(scratch, "slidewright.tgz");
const tool = (name: string) => join(ROOT, "node_modules/.bin", name);

// The settings of the `npm run` around these tests, and its ignore-scripts above all, must not reach the installs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(ignore_scripts|local_prefix)$|^NODE_ENV$/i.test(name)),
);

function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) =>
      error ? reject(new Error(error.message + stdout)) : resolve(stdout),
    );
  });
}

let packedFiles: string[];

// A repository of the working tree, so that uncommitted changes count and nothing here can rebuild the checkout's dist.
beforeAll(async () => {
  const files = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  await run(repository, "git", "init");
  await run(repository, "git", "add", ".");
  await run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--no-gpg-sign",
    "-qm",
    "Snapshot",
  );

  cpSync(join(ROOT, "dist"), join(repository, "dist"), { recursive: true });
  // npm 10 builds in spite of --ignore-scripts.
  symlinkSync(join(ROOT, "node_modules"), join(repository, "node_modules"), "junction");
  const [packed] = JSON.parse(
    await run(repository, "npm", "pack", "--json", "--ignore-scripts", "--foreground-scripts=false"),
  );
  cpSync(join(repository, packed.filename), tarball);
  packedFiles = packed.files.map(({ path }: { path: string }) => path).sort();
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe("the tarball", () => {
  it("holds only the build, the manifest, the licence and the README", () => {
    const others = packedFiles.filter((path) => !/^dist\/.*\.(js|d\.ts)$/.test(path));
    expect(others).toEqual(["LICENSE", "README.md", "package.json"]);
  });

  it("passes publint", async () => {
    expect(await run(scratch, tool("publint"), "run", tarball, "--strict")).not.toMatch(/Errors:|Warnings:/);
  });

  // `require` loads the ES module itself, in every Node.js that `engines` allows. The CommonJS consumer below shows it.
  it("passes are-the-types-wrong", async () => {
    const options = ["--no-definitely-typed", "--ignore-rules", "cjs-resolves-to-esm"];
    expect(await run(scratch, tool("attw"), tarball, ...options)).toContain("slidewright");
  });
});

const program = (file: string) => `
  const deck = new Presentation();
  const width: number = deck.slides.get(0).shapes.addTextBox(0, 0, 200, 40, "Installed").width;
  // @ts-expect-error The types must be real, and not any.
  void (() => (deck.firstSlideNumber = "one"));
  void deck.save("${file}").then(() => Presentation.open("${file}")).then((saved) => console.log(width, saved.findText("Installed").length));`;

const RENDER = `
  const [deck, render] = [new (require("slidewright").Presentation)(), require("slidewright/render")];
  deck.slides[0].shapes.addTextBox(0, 0, 200, 40, "Installed");
  (async () => {
    for (const [name, subject] of Object.entries({ Png: deck.slides[0], Svg: deck.slides[0], Html: deck, Pdf: deck })) {
      const onWarning = ({ code, message }) => code === "NOT_DRAWN" && console.log(message);
      const done = render["render" + name](subject, { systemFonts: false, onWarning });
      console.log(await done.then(() => "ok", (error) => error.code + " " + error.message));
    }
  })();`;

it("without the optional packages, edits decks and says what rendering needs", async () => {
  const project = join(scratch, "lean");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  await run(project, "npm", "install", "--omit=optional", "--prefer-offline", "--no-audit", "--no-fund", tarball);
  expect(existsSync(join(project, "node_modules/@napi-rs/canvas"))).toBe(false);
  const advice = expect.stringMatching(/^MISSING_DEPENDENCY .*optional package \S+.*npm install/);
  expect((await run(project, process.execPath, "-e", RENDER)).trim().split("\n")).toEqual(Array(4).fill(advice));
});

describe.each([
  ["tarball", tarball],
  ["git", `git+${pathToFileURL(repository).href}`],
])("installed from %s", (name, specifier) => {
  const project = join(scratch, name);
  const compile = (...args: string[]) =>
    run(project, tool("tsc"), "--strict", "--target", "es2022", "--skipDefaultLibCheck", ...args);

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "private": true }');
    await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier);
    for (const file of ["import.mts", "require.cts"]) {
      writeFileSync(join(project, file), `import { Presentation } from "slidewright";${program(`${file}.pptx`)}`);
    }
  });

  it("has the files of the tarball", () => {
    const installed = join(project, "node_modules/slidewright");
    const files = readdirSync(installed, { recursive: true, encoding: "utf8" }).filter((path) =>
      /\.(js|ts)$/.test(path),
    );
    expect(files.sort()).toEqual(packedFiles.filter((path) => path.startsWith("dist/")));
  });

  it("compiles under nodenext, and runs by import and by require", async () => {
    await compile("--module", "nodenext", "import.mts", "require.cts");
    expect(readFileSync(join(project, "require.cjs"), "utf8")).toContain('require("slidewright")');
    for (const file of ["import.mjs", "require.cjs"])
      expect(await run(project, process.execPath, file)).toBe("200 1\n");
  });

  it("compiles under bundler", async () => {
    expect(await compile("--module", "esnext", "--moduleResolution", "bundler", "--noEmit", "import.mts")).toBe("");
  });

  it("renders with its own fonts", async () => {
    expect(await run(project, process.execPath, "-e", RENDER)).toBe("ok\n".repeat(4));
  });

  it("has the command", async () => {
    const make =
      'const deck = new (require("slidewright").Presentation)(); deck.slides[0].title = "Installed"; deck.save("a.pptx")';
    await run(project, process.execPath, "-e", make);
    expect(await run(project, join(project, "node_modules/.bin/slidewright"), "text", "a.pptx")).toContain("Installed");
  });
});

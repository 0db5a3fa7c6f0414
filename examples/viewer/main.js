// Shows a dropped deck, edits its text and downloads it. Run it with `npm run viewer`.
import { Presentation } from "slidewright";
import { renderSvg } from "slidewright/render";

const [input, button, output, main] = ["input", "button", "output", "main"].map((name) => document.querySelector(name));
let current;

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

function* textShapes(shapes) {
  for (const shape of shapes) {
    if (shape.kind === "group") yield* textShapes(shape.shapes);
    else if (shape.kind === "autoShape" && (shape.placeholder || shape.textFrame.text)) yield shape;
  }
}

async function sectionFor(slide) {
  const figure = element("figure");
  let latest;
  async function draw() {
    const drawing = (latest = renderSvg(slide));
    const svg = await drawing;
    // The SVG holds no script, whatever the deck does.
    if (drawing === latest) figure.innerHTML = svg;
  }
  const fields = Array.from(textShapes(slide.shapes), ({ name, textFrame }) => {
    const oninput = reporting(({ target }) => {
      textFrame.text = target.value;
      return draw();
    });
    return element("label", {}, name, element("textarea", { value: textFrame.text, oninput }));
  });
  await draw();
  return element("section", {}, figure, element("div", {}, ...fields));
}

async function show(file) {
  if (!file) return;
  const deck = await Presentation.open(file);
  current = { deck, name: file.name };
  button.disabled = false;
  output.value = `${file.name}: ${deck.slides.length} slides`;
  main.replaceChildren();
  for (const slide of deck.slides) {
    const section = await sectionFor(slide);
    if (current.deck !== deck) return;
    main.append(section);
    // Lets the page show each slide as it comes.
    await new Promise((resolve) => setTimeout(resolve));
  }
}

async function download() {
  const href = URL.createObjectURL(await current.deck.toBlob());
  element("a", { href, download: current.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function reporting(handle) {
  return async (event) => {
    try {
      await handle(event);
    } catch (error) {
      output.value = error.message;
    }
  };
}

input.onchange = reporting(() => show(input.files[0]));
button.onclick = reporting(download);
document.ondragover = (event) => event.preventDefault();
document.ondrop = reporting((event) => {
  event.preventDefault();
  return show(event.dataTransfer.files[0]);
});

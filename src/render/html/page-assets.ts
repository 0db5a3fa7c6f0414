// The page's only style and script. Its policy allows exactly these by their hashes, which a test keeps true.

export const STYLE = `
html{background:#26282c;color:#e8e8ea;font:16px/1.5 system-ui,sans-serif;scroll-snap-type:y proximity}
body{margin:0}
#definitions{position:absolute;width:0;height:0}
section{box-sizing:border-box;min-height:100vh;padding:12px;display:flex;flex-direction:column;justify-content:center;scroll-snap-align:start}
section>svg{display:block;width:100%;max-height:calc(100vh - 72px)}
section:has(aside)>svg{max-height:72vh}
section>svg *{pointer-events:none}
section>svg :is(text,tspan,a,a *){pointer-events:all}
aside{width:100%;max-width:50em;margin:12px auto 0;white-space:pre-wrap;overflow-wrap:anywhere}
aside p{margin:0;min-height:1lh}
nav{margin-top:8px;text-align:center;user-select:none}
nav a{padding:4px 16px;color:inherit;text-decoration:none}
nav a:not([href]){visibility:hidden}
@page{margin:0}
@media print{
html{background:none;color:#000}
section{display:block;min-height:0;padding:0}
section+section{break-before:page}
section>svg,section:has(aside)>svg{height:100vh;max-height:none}
section:has(aside)>svg{height:65vh}
aside{font-size:11pt}
nav{display:none}
}
`;

export const SCRIPT = `
const slides = [...document.querySelectorAll("section")];
const { width, height } = slides[0].querySelector("svg").viewBox.baseVal;
const [sheet] = document.styleSheets;
sheet.insertRule("@page{size:" + width + "pt " + height + "pt}", sheet.cssRules.length);
addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey || (event.shiftKey && event.key !== " ")) return;
  const at = slides.findIndex((slide) => slide.getBoundingClientRect().bottom > innerHeight / 2);
  const [back, on] = [at - 1, at + 1];
  const keys = { ArrowLeft: back, PageUp: back, ArrowRight: on, PageDown: on, " ": event.shiftKey ? back : on, Home: 0, End: slides.length - 1 };
  const slide = slides[keys[event.key]];
  if (!slide) return;
  event.preventDefault();
  slide.scrollIntoView();
  try {
    history.replaceState(null, "", "#" + slide.id);
  } catch {
    // A page in a frame may have no address of its own.
  }
});
`;

export const POLICY = [
  "default-src 'none'",
  "img-src data:",
  "style-src 'sha256-uL1jQP29DisCBpqjsBUSpXf82rKfyrnNj9MdHlgzhiY='",
  "script-src 'sha256-tQwf032hKdHiBJL71fgs8gi1c9tw2k3PjxPoE8KJO8M='",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

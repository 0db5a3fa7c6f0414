import { Presentation } from "slidewright";
import { renderPdf, renderToCanvas } from "slidewright/render";

// esbuild does not copy the fonts, so they are served from where they are installed.
const fontBaseUrl = "/node_modules/";

globalThis.paint = async (bytes) => {
  const deck = await Presentation.open(bytes);
  await renderToCanvas(deck.slides.get(0), globalThis.document.querySelector("canvas"), { width: 640, fontBaseUrl });
  const worker = new globalThis.Worker("./worker.js", { type: "module" });
  worker.postMessage({ bytes, fontBaseUrl });
  const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
  if (data instanceof Error) throw data;
  return { picture: [...data], pdf: new TextDecoder().decode(await renderPdf(deck, { fontBaseUrl })) };
};

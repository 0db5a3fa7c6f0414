import { Presentation } from "slidewright";
import { renderPng } from "slidewright/render";

globalThis.onmessage = async ({ data: { bytes, fontBaseUrl } }) => {
  const deck = await Presentation.open(bytes);
  globalThis.postMessage(await renderPng(deck.slides.get(0), { width: 640, fontBaseUrl }).catch((error) => error));
};

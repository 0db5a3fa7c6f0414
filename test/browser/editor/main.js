/* global document, Worker */
import { edit } from "./edit.js";

function editInWorker(file) {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  worker.postMessage(file);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  });
}

for (const [id, run] of Object.entries({ page: edit, worker: editInWorker })) {
  document.getElementById(id).onchange = async ({ target }) => {
    const { blob, code } = await run(target.files[0]);
    document.querySelector("output").textContent = `${id}: ${code ?? blob.type}`;
    if (blob)
      Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: "edited.pptx" }).click();
  };
}

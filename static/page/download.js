// Downloads and compiles the page's WebAssembly, and shows how much of it has arrived.

/** Its size in a release build, where a compressing host states another. `scripts/release.mjs` fills it in. */
const BYTES = 0;

/** @param {Response} response */
async function showProgress(response) {
  const bar = document.querySelector("progress");
  const reader = response.body?.getReader();
  const total = BYTES || Number(response.headers.get("content-length"));
  if (!bar || !reader || !total) return;
  for (let chunk = await reader.read(), arrived = 0; !chunk.done; chunk = await reader.read()) {
    arrived += chunk.value.length;
    bar.value = arrived / total;
  }
}

export async function download() {
  const response = await fetch(new URL("app_bg.wasm", import.meta.url));
  if (!response.ok) throw new Error("app_bg.wasm could not be loaded");
  const shown = showProgress(response.clone());
  const isTyped = response.headers.get("content-type") === "application/wasm";
  const compiled = isTyped ? WebAssembly.compileStreaming(response) : response.arrayBuffer().then(WebAssembly.compile);
  const [module] = await Promise.all([compiled, shown]);
  return module;
}

// How much memory a page and its workers hold.

/** Keeps the WebAssembly memory that a page or a worker makes first, so that its size can be read. */
export function watchMemory() {
  for (const name of ["instantiate", "instantiateStreaming"]) {
    const instantiate = Reflect.get(WebAssembly, name);
    Reflect.set(WebAssembly, name, async (/** @type {unknown[]} */ ...given) => {
      const made = await instantiate(...given);
      if (!Reflect.has(globalThis, "memory")) Reflect.set(globalThis, "memory", (made.instance ?? made).exports.memory);
      return made;
    });
  }
}

/**
 * For `serve`: makes the workers do that too.
 * @param {string} name
 * @param {Buffer | null} file
 */
export const watchWorkers = (name, file) => (["loader.js", "first-worker.js"].includes(name) ? `(${watchMemory})();${file}` : file);

/** @param {number} bytes */
const mebibytes = (bytes) => Number((bytes / 2 ** 20).toFixed(1));

/**
 * What is left after a collection of garbage. A worker may end while it is asked.
 * @param {import("playwright-core").Page} page
 */
export async function held(page) {
  /** @returns {number} */
  const size = () => Reflect.get(globalThis, "memory").buffer.byteLength;
  const workers = await Promise.all(page.workers().map((worker) => worker.evaluate(size).catch(() => 0)));
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const [heap, counters] = [await devtools.send("Runtime.getHeapUsage"), await devtools.send("Memory.getDOMCounters")];
  await devtools.detach();
  return {
    "page wasm (MiB)": mebibytes(await page.evaluate(size)),
    "page JS (MiB)": mebibytes(heap.usedSize),
    "workers' wasm (MiB)": mebibytes(workers.reduce((sum, bytes) => sum + bytes, 0)),
    workers: workers.length,
    nodes: counters.nodes,
    listeners: counters.jsEventListeners,
  };
}

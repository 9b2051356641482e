// The page's WebAssembly comes as a core and parts, which `crates/split` makes. A first view loads
// only the part of its lab.

/** The routes that need each part. `scripts/release.mjs` fills it in; other builds are in one piece. */
const PARTS = /** @type {Record<string, string[]>} */ ({});

/** @type {WebAssembly.ModuleImports} */
let core;
/** @type {Map<string, WebAssembly.Module>} */
const linked = new Map();
/** @type {Map<string, Promise<WebAssembly.Module>>} */
const fetched = new Map();

/** @param {string} name */
const address = (name) => new URL(`${name}.wasm`, import.meta.url);
const missing = () => Object.keys(PARTS).filter((name) => !linked.has(name));

/** @param {string} name */
function compile(name) {
  const fetching = async () => {
    const response = await fetch(address(name));
    if (!response.ok) throw new Error(`${name}.wasm could not be loaded`);
    const isTyped = response.headers.get("content-type") === "application/wasm";
    return isTyped ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
  };
  const module = fetched.get(name) ?? fetching();
  fetched.set(name, module);
  module.catch(() => fetched.delete(name));
  return module;
}

/**
 * @param {string} name
 * @param {WebAssembly.Module} module
 */
function link(name, module) {
  if (!linked.has(name)) new WebAssembly.Instance(module, { core });
  linked.set(name, module);
}

/**
 * Starts the core with some parts: those of a route, or those that the page has handed to a worker.
 * @param {typeof import("./app.js").default} instantiate
 * @param {string | [WebAssembly.Module, Map<string, WebAssembly.Module>]} wanted
 */
export async function start(instantiate, wanted) {
  if (typeof wanted === "string") {
    const route = wanted;
    const own = missing().filter((name) => PARTS[name].includes(route));
    const names = own.length > 0 ? own : missing();
    const [module, ...parts] = await Promise.all(["app_bg", ...names].map(compile));
    wanted = [module, new Map(names.map((name, index) => [name, parts[index]]))];
  }
  core = await instantiate({ module_or_path: wanted[0] });
  wanted[1].forEach((module, name) => link(name, module));
  /** @type {() => void} */ (core.run)();
}

export const parts = () => linked;
export const isWhole = () => missing().length === 0;

export async function loadAll() {
  await Promise.all(missing().map(async (name) => link(name, await compile(name))));
}

/** The last resort, when code is called that nobody has waited for. A worker gives up instead. */
export function loadNow() {
  if (!("document" in globalThis)) throw new Error("this worker lacks a part");
  console.warn("The page had to wait for a part of its code.");
  for (const name of missing()) {
    const request = new XMLHttpRequest();
    request.open("GET", address(name), false);
    request.overrideMimeType("text/plain; charset=x-user-defined");
    request.send();
    link(name, new WebAssembly.Module(Uint8Array.from(request.responseText, (byte) => byte.charCodeAt(0))));
  }
}

// The gzipped size of each lab's first view, and of what is loaded on demand.

import { readFileSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { firstView, total } from "./first-view.mjs";
import { PARTS } from "./parts.mjs";
import { DIST, launch } from "./site.mjs";

/** @param {number} bytes */
const kilobytes = (bytes) => Math.round(bytes / 1000);

const browser = await launch();
/** @type {Record<string, number>} */
const views = {};
for (const route of Object.values(PARTS).flatMap((part) => part.routes)) views[route] = kilobytes(total(await firstView(browser, `#/${route}`)));
await browser.close();
console.log("\nKB of a first view, gzipped (the aim is 600)");
console.table(views);

const paths = readdirSync(DIST, { recursive: true, encoding: "utf8" }).map((name) => join(DIST, name));
const sizes = paths.filter((path) => statSync(path).isFile()).map((path) => /** @type {const} */ ([basename(path), gzipSync(readFileSync(path)).length]));
console.log(`The whole site is ${kilobytes(total(Object.fromEntries(sizes)))} KB. Its WebAssembly:`);
console.table(Object.fromEntries(sizes.filter(([name]) => name.endsWith(".wasm")).map(([name, size]) => [name, kilobytes(size)])));

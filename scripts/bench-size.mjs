// The gzipped size of a first view, and of what is loaded on demand.

import { readFileSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { firstView, total } from "./first-view.mjs";
import { DIST, launch } from "./site.mjs";

/** @param {number} bytes */
const kilobytes = (bytes) => Math.round(bytes / 1000);

const browser = await launch();
console.log(`\nA first view is ${kilobytes(total(await firstView(browser, "#/anytime")))} KB, gzipped (the limit is 2000).`);
await browser.close();

const paths = readdirSync(DIST, { recursive: true, encoding: "utf8" }).map((name) => join(DIST, name));
const sizes = paths.filter((path) => statSync(path).isFile()).map((path) => /** @type {const} */ ([basename(path), gzipSync(readFileSync(path)).length]));
console.log(`The whole site is ${kilobytes(total(Object.fromEntries(sizes)))} KB. Its WebAssembly:`);
console.table(Object.fromEntries(sizes.filter(([name]) => name.endsWith(".wasm")).map(([name, size]) => [name, kilobytes(size)])));

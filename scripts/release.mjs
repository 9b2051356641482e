// Trunk's last step in a release build. It optimises the WebAssembly, slims the rest, moves the build into a folder
// that is named for its content, so that no cache can mix two versions, and adds the security policy and the
// service worker.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { transformSync } from "esbuild";
import { optimise } from "./optimise.mjs";

/** @param {string} guard The one script that is written into the page. */
const policy = (guard) => [
  "default-src 'none'",
  `script-src 'self' 'wasm-unsafe-eval' 'sha256-${createHash("sha256").update(guard).digest("base64")}'`,
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  // Figures take their colours and places from style attributes.
  "style-src-attr 'unsafe-inline'",
  // Grey pictures are data URLs, and the user's own is decoded from a blob.
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const STAYING = ["index.html", "lessons", "preview.png"];

/**
 * The text of a script, with another value for one of its constants.
 * @param {string} script
 * @param {string} name
 * @param {unknown} value
 */
const filled = (script, name, value) => script.replace(new RegExp(`^const ${name} = .*`, "m"), `const ${name} = ${JSON.stringify(value)};`);

/** @param {string} site */
function stateSize(site) {
  const script = join(site, "download.js");
  writeFileSync(script, filled(readFileSync(script, "utf8"), "BYTES", statSync(join(site, "app_bg.wasm")).size));
}

/**
 * Joins the style sheets into one, and minifies it and the scripts.
 * @param {string} site
 */
function slim(site) {
  const minified = (/** @type {string} */ name, /** @type {"css" | "js"} */ loader) => transformSync(readFileSync(join(site, name), "utf8"), { loader, minify: true, charset: "utf8" }).code;
  const page = readFileSync(join(site, "index.html"), "utf8");
  const links = [...page.matchAll(/<link rel="stylesheet" href="\.\/(.*?)".*?>/g)];
  writeFileSync(join(site, "styles.css"), links.map(([, name]) => minified(name, "css")).join(""));
  for (const [, name] of links) rmSync(join(site, name));
  const joined = links.reduce((text, [link, name], index) => text.replace(link, index > 0 ? "" : link.replace(name, "styles.css")), page);
  writeFileSync(join(site, "index.html"), joined);
  for (const name of readdirSync(site).filter((name) => name.endsWith(".js"))) writeFileSync(join(site, name), minified(name, "js"));
}

/**
 * Most readers of a link's preview need the whole address of its picture, which only the site's owner knows.
 * @param {string} site
 */
function statePreview(site) {
  const { SITE_URL } = process.env;
  if (!SITE_URL) return;
  const page = join(site, "index.html");
  const picture = new URL("preview.png", SITE_URL.replace(/\/?$/, "/"));
  writeFileSync(page, readFileSync(page, "utf8").replace('content="preview.png"', () => `content="${picture}"`));
}

/** @param {string} site */
function release(site) {
  const staged = join(site, "build");
  const names = readdirSync(site).filter((name) => !STAYING.includes(name));
  mkdirSync(staged);
  for (const name of names) renameSync(join(site, name), join(staged, name));

  const files = readdirSync(staged, { recursive: true, encoding: "utf8" }).filter((name) => statSync(join(staged, name)).isFile());
  const hashes = files.sort().map((name) => [name.replaceAll(sep, "/"), createHash("sha256").update(readFileSync(join(staged, name))).digest("base64")]);
  const built = readFileSync(join(site, "index.html"), "utf8");
  const [, source] = /** @type {RegExpMatchArray} */ (built.match(/<script(?: nonce="[^"]*")?>(.*?)<\/script>/s));
  const guard = transformSync(source, { minify: true, target: "es2015" }).code.trim();
  const page = built.replace(source, () => guard).replace(/<meta charset.*?>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy(guard)}" />`);
  const worker = readFileSync(new URL("../static/workers/service-worker.js", import.meta.url), "utf8");
  const folder = `build-${createHash("sha256").update(page + worker + hashes).digest("hex").slice(0, 12)}`;
  renameSync(staged, join(site, folder));

  const build = { folder, files: Object.fromEntries(hashes.map(([name, hash]) => [`${folder}/${name}`, `sha256-${hash}`])) };
  writeFileSync(join(site, "index.html"), page.replaceAll('="./', `="./${folder}/`).replaceAll(/^ *(<link data-trunk.*)?\n/gm, ""));
  writeFileSync(join(site, "service-worker.js"), filled(worker, "BUILD", build));
}

const { TRUNK_STAGING_DIR = "" } = process.env;
await optimise(TRUNK_STAGING_DIR);
stateSize(TRUNK_STAGING_DIR);
statePreview(TRUNK_STAGING_DIR);
slim(TRUNK_STAGING_DIR);
release(TRUNK_STAGING_DIR);

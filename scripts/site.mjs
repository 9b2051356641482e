// Serves `dist/` under a sub-path, and opens Chromium on it. The browser tests, the benchmark and
// the screenshot all start here.

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const DIST = fileURLToPath(new URL("../dist", import.meta.url));

/** Patterns in the page's text while it has not drawn all, and while it has not drawn and simulated all. */
export const BUSY = "[Cc]omputing…|Building the code…|Decoding…|Loading.*…";
export const AT_WORK = `${BUSY}|…\\n|trials, \\d+ worker`;

const PREFIX = "/courses/coding/";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
};

/** @typedef {Buffer | string | null} Body */

/** The two ways in which hosts redirect to the page, each by the name that is redirected and where it leads. */
export const REDIRECTS = { toFolder: ["index.html", ""], toFile: ["", "index.html"] };

/**
 * @param {(name: string, content: Buffer | null) => Body | Promise<Body>} [alter]
 *   Changes a file on its way out. Its name is without the build's folder, and `null` is a missing file.
 * @param {string[]} [redirect] One of `REDIRECTS`.
 */
export async function serve(alter = (_, content) => content, [from, to] = ["", ""]) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "/", "http://localhost").pathname;
    if (from !== to && path === PREFIX + from) return void response.writeHead(308, { location: PREFIX + to }).end();
    const name = path.slice(PREFIX.length) || "index.html";
    const content = await readFile(join(DIST, name)).catch(() => null);
    const body = path.startsWith(PREFIX) ? await alter(name.replace(/^build-\w+\//, ""), content) : null;
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "text/plain" });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${port}${PREFIX}`, close };
}

/**
 * The program that a variable of the environment names, or else the first of some that is on the path.
 * @param {string} variable
 * @param {string[]} names
 */
export function onPath(variable, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = process.env[variable] ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`${names[0]} is not on the path; set ${variable} to its executable`);
  return path;
}

/** The headless shell comes first: it draws no toolbar for each page, which halves the time of a short test. */
const BROWSERS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

export function launch() {
  return chromium.launch({ executablePath: onPath("CHROMIUM", BROWSERS), args: ["--disable-gpu", "--disable-quic", "--font-render-hinting=none"] });
}

/**
 * A page of its own, which believes that the machine has so many cores.
 * @param {import("playwright-core").Browser} browser
 * @param {number} cores
 * @param {import("playwright-core").BrowserContextOptions} [options] It has a service worker only if they allow one.
 */
export async function openPage(browser, cores, options) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
  if (options?.serviceWorkers !== "allow") await context.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, "serviceWorker"));
  await context.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
  return context.newPage();
}

/**
 * Runs in the page, and says whether its text is free of a pattern.
 * @param {string} pattern
 */
export const lacks = (pattern) => !new RegExp(pattern).test(document.body.innerText);

/**
 * Goes through the labs of an open page, and gives the route and the presets of each while it is on show.
 * @param {import("playwright-core").Page} page
 * @param {string[]} chosen The presets to keep, or none for all.
 */
export async function* labsWithPresets(page, chosen) {
  await page.locator(".stage").waitFor();
  for (const lab of await page.locator("nav[aria-label=Labs] a").all()) {
    await page.getByRole("button", { name: "Labs", exact: true }).click();
    await lab.click();
    await lab.and(page.locator("[aria-current]")).waitFor({ state: "attached" });
    const names = await page.locator("#preset option").evaluateAll((options) => options.map((option) => option.getAttribute("value") ?? ""));
    yield { route: await lab.getAttribute("href"), presets: names.filter((name) => name && (chosen.length === 0 || chosen.includes(name))) };
  }
}

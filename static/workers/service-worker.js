// Keeps one whole version of the site, so that it works with no network.

/** The folder of this version, and the hash of each file in it. `scripts/release.mjs` fills it in. */
const BUILD = { folder: "", files: /** @type {Record<string, string>} */ ({}) };

/** A lesson comes from the network if that answers so soon. */
const PATIENCE_MS = 2500;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SITE = worker.registration.scope;
/** Several sites may share a host. */
const PREFIX = `tannerlab ${SITE} `;
const CACHE = PREFIX + BUILD.folder;

/** Fails, and keeps nothing, while the host has only a part of this version. */
async function install() {
  const cache = await caches.open(CACHE);
  try {
    await cache.addAll(Object.entries(BUILD.files).map(([name, integrity]) => new Request(name, { integrity })));
    const page = await (await fetch(SITE, { cache: "no-cache" })).text();
    if (!page.includes(BUILD.folder)) throw new Error("the page is of another version");
    // A copy, as a browser will not show an answer that came by a redirect.
    await cache.put(SITE, new Response(page, { headers: { "content-type": "text/html; charset=utf-8" } }));
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
  // A lecturer may change these on the host, so a missing one does not hold up the rest.
  const lines = (await lessonText("index.txt")).split(/[\r\n]+/).map((line) => line.trim());
  const listed = lines.filter((line) => line && !line.startsWith("#")).map((line) => (/\.(md|markdown)$/i.test(line) ? line : `${line}.md`));
  await Promise.allSettled(["glossary.md", "template.md", ...listed].map(keepLesson));
}

/** @param {string} name */
async function lessonText(name) {
  const response = await lesson(`${SITE}lessons/${encodeURIComponent(name)}`);
  return response.ok ? response.text() : "";
}

/**
 * Keeps a lesson with the pictures that it shows from its folder.
 * @param {string} name
 */
async function keepLesson(name) {
  const folder = `${SITE}lessons/`;
  const text = (await lessonText(name)).replace(/<!--.*?-->/gs, "");
  const pictures = text.matchAll(/(?:\]\(|\]: *)<?([^\n:()<>"]{1,200}?\.(?:png|jpe?g|gif|webp|svg))\b/gi);
  const urls = [...pictures].map(([, file]) => new URL(file, folder).href);
  await Promise.allSettled(urls.filter((url) => url.startsWith(folder)).map(lesson));
}

/** The version before stays, for tabs that still run it. */
async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** On a developer's machine another server may have taken the port, and then gets it back. */
async function page() {
  if (["localhost", "127.0.0.1", "[::1]"].includes(location.hostname)) {
    const served = await fetch(SITE, { cache: "no-cache", signal: AbortSignal.timeout(PATIENCE_MS) }).then((response) => response.text(), () => null);
    if (served !== null && !served.includes('"./build-')) {
      await worker.registration.unregister();
      return undefined;
    }
  }
  return caches.match(SITE, { cacheName: CACHE });
}

/** @param {string} url */
async function lesson(url) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(url);
  try {
    const response = await fetch(url, { cache: "no-cache", signal: kept && AbortSignal.timeout(PATIENCE_MS) });
    if (response.ok) await cache.put(url, response.clone());
    return response.ok || response.status === 404 ? response : (kept ?? response);
  } catch (error) {
    if (kept) return kept;
    throw error;
  }
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const [url] = event.request.url.split(/[?#]/);
  /** @param {Promise<Response | undefined>} kept */
  const answer = (kept) => event.respondWith(kept.then((response) => response ?? fetch(event.request)));
  if (url === SITE || url === `${SITE}index.html`) answer(page());
  else if (url.startsWith(`${SITE}build-`)) answer(caches.match(url, { ignoreVary: true }));
  else if (url.startsWith(`${SITE}lessons/`)) answer(lesson(url));
});

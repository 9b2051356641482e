// The site as a host serves it: its size, its policy, and life without a network.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { firstView, total } from "../scripts/first-view.mjs";
import { DIST, REDIRECTS } from "../scripts/site.mjs";
import { browser, eventually, open } from "./support/lab.mjs";

const kept = (lab) => lab.page.waitForFunction(() => navigator.serviceWorker.controller !== null);
const folder = (page) => page.locator("#boot").evaluate((script) => script.src.match(/build-\w+/)[0]);

test("the first view of every lab needs at most 2 MB gzipped", async (t) => {
  for (const route of await (await open(t, "#/graphs")).routes()) {
    const sizes = await firstView(browser, ["#/graphs", "#/exit"].includes(route) ? route : `${route}?trials=4`);
    assert.ok(sizes["app_bg.wasm"] > 0 && total(sizes) <= 2_000_000, `${route}: ${total(sizes)} in ${JSON.stringify(sizes)}`);
  }
});

test("a bar shows how much of the page has arrived", async (t) => {
  const watch = () => {
    window.shares = [];
    new MutationObserver(([{ target }]) => target.matches(".loading progress") && window.shares.push(target.value)).observe(document, { subtree: true, attributeFilter: ["value"] });
  };
  const shares = await (await open(t, "#/graphs", { before: watch })).page.evaluate(() => window.shares);
  assert.ok(shares.length > 1 && shares[0] < 1, `${shares}`);
  assert.deepEqual([shares, shares.at(-1)], [[...shares].sort((a, b) => a - b), 1]);
});

test("the policy lets no other host and no inline script in", async (t) => {
  const [lab, other] = [await open(t, "#/graphs", { mayLog: true }), await open(t, "#/graphs")];
  const blocked = await lab.page.evaluate(async (other) => {
    const directives = new Set();
    document.addEventListener("securitypolicyviolation", (event) => directives.add(event.effectiveDirective));
    document.body.append(Object.assign(document.createElement("script"), { textContent: "window.hasRun = true" }));
    new Image().src = other;
    await fetch(other, { mode: "no-cors" }).catch(() => {});
    while (directives.size < 3) await new Promise((resolve) => setTimeout(resolve));
    return [[...directives].sort(), window.hasRun];
  }, other.site.url);
  assert.deepEqual(blocked, [["connect-src", "img-src", "script-src-elem"], undefined]);
});

test("after one visit, other labs, workers, lessons and the manual work with no network", async (t) => {
  const lab = await open(t, "#/anytime", { serviceWorkers: "allow" });
  await kept(lab);
  lab.site.close();
  await lab.page.context().setOffline(true);
  await lab.page.reload();
  await lab.finished();
  await lab.page.goto("about:blank");
  await lab.page.goto(`${lab.site.url}index.html?from=course#/block?code=ccsds&ebn0-db=2&trials=1e9`);
  await eventually(() => assert.deepEqual(lab.page.workers().map((worker) => worker.url().endsWith("loader.js")), [true, true]));
  await lab.press("Course");
  await lab.page.locator(".shelf button").last().click();
  await lab.page.locator(".prose math").first().waitFor();
  await eventually(async () => assert.equal((await lab.page.evaluate(() => document.fonts.load('1em "Lesson Math"').then((fonts) => fonts.length))), 1));
  await lab.go("#/manual?page=glossary");
  await lab.shows(".manual dl", /Tanner graph/);
  await lab.go("#/papers");
  await lab.page.locator(".exhibit img").first().evaluate((picture) => picture.decode());
});

test("a new version waits until it is whole and the user agrees, and keeps the settings", async (t) => {
  const old = readdirSync(DIST).find((name) => name.startsWith("build-"));
  let version = "old";
  const alter = (name, file) => {
    if (version === "old") return file;
    if (["index.html", "service-worker.js"].includes(name)) return `${file}`.replaceAll(old, "build-new");
    // The old folder is gone from the host.
    if (name.startsWith("lessons/") || file) return name.startsWith("lessons/") ? file : null;
    return version === "half" && name === "worker_bg.wasm" ? null : readFileSync(join(DIST, old, name));
  };
  const lab = await open(t, "#/anytime?k=7&trials=100&t=3", { serviceWorkers: "allow", alter });
  await kept(lab);
  const other = await lab.page.context().newPage();
  // Its registration may look for an update too, and must not do so while the host changes.
  await other.addInitScript(() => {
    const register = ServiceWorkerContainer.prototype.register;
    ServiceWorkerContainer.prototype.register = async function (script) {
      const registration = await register.call(this, script);
      await registration.update();
      window.isRegistered = true;
      return registration;
    };
  });
  await other.goto(lab.site.url);
  await other.waitForFunction(() => window.isRegistered);
  const look = () =>
    lab.page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      while (registration.installing) await new Promise((resolve) => setTimeout(resolve, 20));
      return [registration.waiting !== null, (await caches.keys()).length];
    });

  version = "half";
  assert.deepEqual(await look(), [false, 1]);
  version = "new";
  assert.deepEqual(await look(), [true, 2]);
  await lab.shows("#update", /A new version is ready/);
  assert.equal(await folder(lab.page), old);
  await lab.reload();
  assert.equal(await folder(lab.page), "build-new");
  await lab.finished();
  assert.deepEqual([await lab.page.locator("#k").inputValue(), await lab.text(".position")], ["7", "t = 3 of 12"]);

  await other.getByText("A new version is ready").waitFor();
  await other.getByRole("link", { name: "Tree codes" }).click();
  await other.locator(".lab-bar h1", { hasText: "Tree codes" }).waitFor();
  assert.equal(await folder(other), old);
});

for (const [name, redirect] of Object.entries(REDIRECTS)) {
  test(`a host that redirects ${name} still works once the site is stored`, async (t) => {
    const lab = await open(t, "#/graphs", { serviceWorkers: "allow", redirect });
    await kept(lab);
    for (const page of ["", "index.html"]) {
      await lab.page.goto("about:blank");
      await lab.page.goto(`${lab.site.url}${page}#/graphs?code=hamming`);
      await lab.hasFacts({ n: 7 });
    }
  });
}

test("a stored release gives way to another server on the same local port", async (t) => {
  let isRelease = true;
  const lab = await open(t, "#/graphs", { serviceWorkers: "allow", mayLog: true, alter: (name, file) => (isRelease || name !== "index.html" ? file : "<p>served anew") });
  await kept(lab);
  isRelease = false;
  await lab.page.reload();
  await lab.shows("body", /served anew/);
  assert.equal(await lab.page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length), 0);
});

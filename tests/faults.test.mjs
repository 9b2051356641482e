// When something breaks, the page says so and the link still holds the work.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST } from "../scripts/site.mjs";
import { eventually, open } from "./support/lab.mjs";

for (const [fault, file, content] of [
  ["missing loader", "loader.js", null],
  ["missing script", "worker.js", null],
  ["missing module", "worker_bg.wasm", null],
  ["module of another build", "worker_bg.wasm", "\0asm\x01\0\0\0"],
]) {
  test(`a worker's ${fault} is reported, and Reload recovers`, async (t) => {
    let isBroken = true;
    const alter = (name, sent) => (isBroken && name === file ? content : sent);
    const lab = await open(t, "#/anytime?k=7&trials=1e9&t=2", { mayLog: true, alter });
    await lab.shows("[role=alert]", /could not be loaded/);
    await lab.press("Step");
    await lab.shows(".caption", /Block 3 arrives/);
    isBroken = false;
    await lab.reload();
    await eventually(async () => assert.ok(lab.page.workers().some((worker) => worker.url().endsWith("loader.js")) && (await lab.trialsDone()) > 0));
    assert.deepEqual([await lab.page.locator("#k").inputValue(), await lab.page.locator(".banner").count()], ["7", 0]);
  });
}

test("a worker that dies in a run is reported", async (t) => {
  const lab = await open(t, "#/anytime?trials=1e9&t=2", { cores: 1, mayLog: true });
  await lab.type("k", "9");
  await lab.press("Run");
  await eventually(() => assert.deepEqual(lab.page.workers().map((worker) => worker.url().endsWith("loader.js")), [true]));
  await lab.page.workers()[0].evaluate(() => (self.postMessage = null));
  await lab.shows("[role=alert]", /a worker has crashed\. Your settings are in the link/);
  assert.equal(await lab.key("k"), "9");
});

test("a panic is reported, and Reload brings back even the last move of a slider", async (t) => {
  const lab = await open(t, "#/anytime?trials=100&t=4", { mayLog: true });
  await lab.page.getByLabel("ε slider").evaluate(async (slider) => {
    for (let step = 1; step <= 40; step++) {
      slider.value = step / 200;
      slider.dispatchEvent(new InputEvent("input", { bubbles: true }));
      await Promise.resolve();
    }
    // The page expects every browser to have this, and panics at the next figure.
    window.ResizeObserver = null;
    [...document.querySelectorAll("button")].find((button) => button.textContent === "P-EXIT by time").click();
  });
  await lab.shows("#crash", /Tannerlab has crashed: panicked at .*size\.rs.*Your settings are in the link/);
  await lab.reload();
  await lab.shows(".stage h2", /P-EXIT/);
  assert.equal(await lab.page.locator("#epsilon").inputValue(), "0.2");
});

test("a page that cannot start says so", async (t) => {
  const lab = await open(t, "", { mayLog: true, alter: (name, file) => (name === "app_bg.wasm" ? null : file) });
  await lab.shows("#crash", /cannot start: .*app_bg\.wasm could not be loaded/);
});

test("a stale page blames the site's change, and an old browser is told what it needs", async (t) => {
  for (const missing of ["boot.js", "app.js", "app_bg.wasm"]) {
    const lab = await open(t, "", { mayLog: true, alter: (name, file) => (name === missing ? null : file) });
    await lab.shows("#crash", /site may have changed/);
    assert.doesNotMatch(await lab.text("body"), /browser|Loading/);
  }
  const old = await open(t, "", { mayLog: true, before: () => delete HTMLElement.prototype.popover });
  await old.shows("#crash", /too old.*Firefox 125 or Safari 17/);
});

test("from a file and in a sandboxed frame, the page says why it cannot start", async (t) => {
  const frames = '<iframe sandbox="allow-scripts" src="index.html"></iframe><iframe sandbox src="index.html"></iframe>';
  const lab = await open(t, "#/graphs", { mayLog: true, alter: (name, file) => (name === "course.html" ? frames : file) });
  await lab.page.goto(`${lab.site.url}course.html`);
  for (const frame of lab.page.mainFrame().childFrames()) {
    await eventually(async () => assert.match(await frame.locator("body").innerText(), /^(?!.*Loading).*must have allow-scripts and allow-same-origin/s));
  }
  await lab.page.goto(`${pathToFileURL(DIST)}/index.html`);
  await lab.shows("#crash", /do not run it from a file/);
});

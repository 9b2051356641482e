// Goes through every lab in Firefox: its stage, a result that must equal the command's, an export and its
// lesson. It also loads a picture and drags a threshold and a bar. With a folder as its argument, it puts a picture of each lab there.
//
// Playwright needs a build of Firefox of its own, and Puppeteer drives the system's.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { launch } from "puppeteer-core";
import { AT_WORK, lacks, onPath, serve } from "./site.mjs";

const [folder] = process.argv.slice(2);
const site = await serve();
const browser = await launch({ browser: "firefox", executablePath: onPath("FIREFOX", ["firefox", "firefox-esr"]), defaultViewport: { width: 1280, height: 720 } });
const page = await browser.newPage();
page.setDefaultTimeout(60_000);
/** @type {string[]} */
const complaints = [];
page.on("pageerror", (error) => complaints.push(`${error}`));
page.on("console", (message) => ["error", "warn"].includes(message.type()) && complaints.push(message.text()));

/** @param {string} name */
const press = (name) => page.locator(`::-p-xpath((//button[normalize-space() = "${name}"])[1])`).click();

async function compareWithCommand() {
  await press("Table");
  await page.waitForSelector(".numbers");
  const shown = await page.$$eval(".numbers td[title]", (cells) => cells.flatMap((cell) => cell.title || []).map(Number));
  await press("Table");
  const flags = ["run", await page.evaluate(() => location.href), "--format", "json"];
  /** @type {{ series: { rows: (number | null)[][] }[] }} */
  const { series } = JSON.parse(execFileSync("target/debug/tannerlab", flags, { encoding: "utf8", stdio: "pipe" }));
  const printed = series.flatMap(({ rows }) => rows.flat()).filter((cell) => cell !== null);
  // The page lists only the start of a long table.
  assert.ok(shown.length > 0);
  assert.deepEqual(shown, printed.slice(0, shown.length));
  return shown.length;
}

/** Catches the file on its way to the download. */
async function exportPng() {
  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = function () {
      Reflect.set(globalThis, "exported", this.href.startsWith("data:image/png") && this.href.length);
    };
  });
  await page.locator('.stage [aria-label^="Export"]').click();
  await press("PNG");
  await page.waitForFunction(() => Reflect.get(globalThis, "exported") > 10_000);
}

/** @param {string} fragment */
async function visit(fragment) {
  await page.goto("about:blank");
  await page.goto(site.url + fragment);
}

/**
 * Drags within an element, between two places given as shares of its sides, and waits for a change of the link.
 * @param {string} selector
 * @param {number[][]} places
 * @param {string} key
 */
async function drag(selector, places, key) {
  const element = await page.waitForSelector(selector);
  await element?.scrollIntoView();
  const box = await element?.boundingBox();
  assert.ok(box);
  const before = await page.evaluate((key) => new URLSearchParams(location.hash).get(key), key);
  const [from, to] = places.map(([x, y]) => [box.x + x * box.width, box.y + y * box.height]);
  await page.mouse.move(from[0], from[1]);
  await page.mouse.down();
  await page.mouse.move(to[0], to[1], { steps: 8 });
  await page.mouse.up();
  await page.waitForFunction((key, before) => new URLSearchParams(location.hash).get(key) !== before, {}, key, before);
}

async function useThePointer() {
  await visit("#/broadcast?preset=drag-the-thresholds");
  await drag(".stage .plot:has(path)", [[0.55, 0.5], [0.62, 0.5]], "thresholds");
  await visit("#/memory?preset=drag-the-degrees");
  await drag(".stems input", [[0.5, 0.9], [0.5, 0.7]], "ensemble");
  await visit("#/broadcast?preset=two-pictures&trials=1");
  await (await page.waitForSelector("input#picture"))?.uploadFile(resolve("docs/anytime.png"));
  await page.waitForSelector(".picture-file .pin");
  await page.waitForSelector(".stage image");
  assert.deepEqual([complaints, await page.$("#crash, [role=alert]")], [[], null]);
  console.log("a threshold and a bar can be dragged, and a picture loads");
}

try {
  await useThePointer();
  await visit("#/anytime");
  await page.waitForSelector(".stage");
  for (const route of await page.$$eval("nav[aria-label=Labs] a", (links) => links.map((link) => link.hash.match(/\w+/)?.[0]))) {
    await visit(`#/${route}`);
    await page.waitForSelector(".stage [role=img]");
    await page.waitForFunction(lacks, {}, AT_WORK);
    if (folder) await page.screenshot({ path: `${folder}/${route}.png` });
    const numbers = (await page.$(".result")) ? await compareWithCommand() : 0;
    await exportPng();
    await page.evaluate((route) => (location.hash = `#/${route}?lesson=${route}&step=1`), route);
    await page.waitForSelector(".prose");
    assert.deepEqual([complaints, await page.$("#crash, [role=alert]")], [[], null], route);
    console.log(`${route}: stage, export and lesson work, and ${numbers} numbers equal the command's`);
  }
  console.log(await browser.version());
} finally {
  await browser.close();
  site.close();
}

// Goes through every lab in Firefox: its stage, a result that must equal the command's, an export and its
// lesson. With a folder as its argument, it puts a picture of each lab there.
//
// Playwright needs a build of Firefox of its own, and Puppeteer drives the system's.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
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

try {
  await page.goto(site.url);
  await page.waitForSelector(".stage");
  for (const route of await page.$$eval("nav[aria-label=Labs] a", (links) => links.map((link) => link.hash.match(/\w+/)?.[0]))) {
    await page.goto("about:blank");
    await page.goto(`${site.url}#/${route}`);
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

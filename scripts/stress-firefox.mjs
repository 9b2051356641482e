// Goes through every lab in Firefox: its stage, a result that must equal the command's, an export and its
// lesson. With a folder as its argument, it puts a picture of each lab there.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { firefox } from "playwright-core";
import { onPath, serve } from "./site.mjs";

const [folder] = process.argv.slice(2);
const site = await serve();
// This channel drives the system's own Firefox, by WebDriver BiDi.
const browser = await firefox.launch({ channel: "moz-firefox", executablePath: onPath("FIREFOX", ["firefox", "firefox-esr"]) });
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
/** @type {string[]} */
const complaints = [];
page.on("pageerror", (error) => complaints.push(error.message));
page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));

/** @param {string} name */
const press = (name) => page.getByRole("button", { name, exact: true }).first().click();

async function compareWithCommand() {
  await press("Table");
  const shown = await page.locator(".numbers td[title]").evaluateAll((cells) => cells.flatMap((cell) => cell.getAttribute("title") || []).map(Number));
  await press("Table");
  const result = JSON.parse(execFileSync("target/debug/tannerlab", ["run", await page.evaluate(() => location.href), "--format", "json"], { encoding: "utf8", stdio: "pipe" }));
  assert.deepEqual(shown, result.series.flatMap((/** @type {{ rows: unknown[][] }} */ series) => series.rows).slice(0, 1500).flat().filter((/** @type {unknown} */ cell) => cell !== null));
  return shown.length;
}

await page.goto(site.url);
await page.locator(".stage").waitFor();
const routes = await page.locator("nav[aria-label=Labs] a").evaluateAll((links) => links.map((link) => link.getAttribute("href")?.match(/\w+/)?.[0]));
for (const route of routes) {
  await page.goto("about:blank");
  await page.goto(`${site.url}#/${route}`);
  await page.locator(".stage [role=img]").first().waitFor();
  await page.waitForFunction(() => !/computing…|…$|trials, \d+ worker/im.test(document.body.innerText), null, { timeout: 120_000 });
  const numbers = (await page.locator(".result").count()) > 0 ? await compareWithCommand() : 0;
  if (await page.locator(".transport input").count()) await page.locator(".transport input").first().press("End");
  if (folder) await page.screenshot({ path: `${folder}/${route}.png` });
  await press("Export");
  await Promise.all([page.waitForEvent("download"), press("PNG")]);
  await page.evaluate((route) => (location.hash = `#/${route}?lesson=${route}&step=1`), route);
  await page.locator(".prose").first().waitFor();
  assert.deepEqual([complaints, await page.locator("#crash, [role=alert]").count()], [[], 0], route);
  console.log(`${route}: stage, export and lesson work, and ${numbers} numbers equal the command's`);
}
console.log(`Firefox ${browser.version()}`);
await browser.close();
site.close();

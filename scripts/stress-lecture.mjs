// Tours the labs for a number of rounds, and prints what the page holds after some of them.

import { tour } from "./lecture.mjs";
import { watchMemory, watchWorkers } from "./memory.mjs";
import { launch, openPage, serve } from "./site.mjs";

const rounds = Number(process.argv[2] ?? 30);
const site = await serve(watchWorkers);
const browser = await launch();
const page = await openPage(browser, 2);
await page.addInitScript(watchMemory);
await page.goto(`${site.url}#/anytime`);
await page.locator(".stage").waitFor();
/** @type {Record<string, object>} */
const readings = {};
for (let round = 1; round <= rounds; round++) {
  const reading = await tour(page, round, 1000);
  if (round === 1 || round % 5 === 0) readings[`${10 * round} labs`] = reading;
}
console.table(readings);
await browser.close();
site.close();

// Opens each link that the engine's test of ranges has printed, and steps its stage to the end. It lists
// those that crash the page, or put NaN or Infinity into it. The slow ones are left to that test.

import { readFileSync } from "node:fs";
import { BUSY, launch, openPage, serve } from "./site.mjs";

const SLOW_SECONDS = 0.25;
const lines = readFileSync(process.argv[2], "utf8").split("\n");
const links = lines.map((line) => line.split("\t")).flatMap(([seconds, , link]) => (parseFloat(seconds) < SLOW_SECONDS && link ? [link] : []));

/** @param {string[]} given */
async function visit([link, busy]) {
  const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const root = /** @type {HTMLElement} */ (document.getElementById("root"));
  const fault = () => document.getElementById("crash")?.textContent ?? root.querySelector("main")?.innerHTML.replace(/href="data:.*?"/g, "").match(/.{0,80}(NaN|Infinity|[ "ML,-]inf\b).{0,40}/)?.[0];
  location.hash = link;
  await drawn();
  const end = performance.now() + 10_000;
  do await drawn();
  while (new RegExp(busy).test(root.innerText) && !fault() && performance.now() < end);
  for (const share of [0, 0.5, 1]) {
    const slider = /** @type {HTMLInputElement | null} */ (document.querySelector(".transport input[type=range]"));
    if (fault() || !slider) break;
    slider.valueAsNumber = Math.round(share * Number(slider.max));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await drawn();
  }
  return fault();
}

const site = await serve();
const browser = await launch();
const page = await openPage(browser, 2, { reducedMotion: "reduce" });
/** @type {string[]} */
const complaints = [];
page.on("pageerror", (error) => complaints.push(error.message));
page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
await page.goto(`${site.url}#/anytime`);
let faults = 0;
for (const [index, link] of links.entries()) {
  if (index % 100 === 0) console.log(`${index} of ${links.length}`);
  const fault = (await page.evaluate(visit, [link, BUSY])) ?? complaints[0];
  if (!fault) continue;
  faults += 1;
  console.log(`${link}\n    ${fault}`);
  await page.goto("about:blank");
  await page.goto(`${site.url}#/anytime`);
  complaints.length = 0;
}
console.log(`${faults} of ${links.length} links have a fault.`);
process.exitCode = faults > 0 || links.length === 0 ? 1 : 0;
await browser.close();
site.close();

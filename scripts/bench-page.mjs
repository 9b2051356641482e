// Plays the stage during a run of ten million trials, and prints how smooth it is and how much memory
// the page and its workers hold. The same page at rest is the baseline.

import { held, watchMemory, watchWorkers } from "./memory.mjs";
import { launch, serve } from "./site.mjs";

const LINK = "#/anytime?k=12&epsilon=1/3&steps=40&block=20&trials=1e7&speed=4&t=0";

/** Keeps the stage playing, and collects the gaps between frames until `gaps` is emptied. */
function watchFrames() {
  /** @type {number[]} */
  const gaps = [];
  let last = performance.now();
  Reflect.set(globalThis, "gaps", gaps);
  requestAnimationFrame(function frame(now) {
    gaps.push(now - last);
    last = now;
    const toggle = /** @type {HTMLElement} */ (document.querySelector(".transport .primary"));
    if (toggle.textContent === "Play") toggle.click();
    requestAnimationFrame(frame);
  });
}

const site = await serve(watchWorkers);
const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.addInitScript(watchMemory);
await page.goto(site.url + LINK);

/** @param {string} name */
const press = (name) => page.getByRole("button", { name, exact: true }).click();
const trialsDone = () => page.locator("progress").evaluate((/** @type {HTMLProgressElement} */ bar) => bar.value);
/** @returns {Promise<number[]>} */
const takeGaps = () => page.evaluate(() => Reflect.get(globalThis, "gaps").splice(0));

/** @param {number[]} gaps */
function smoothness(gaps) {
  const sorted = [...gaps].sort((a, b) => a - b);
  const seconds = gaps.reduce((sum, gap) => sum + gap) / 1000;
  return {
    "frames/s": Math.round(gaps.length / seconds),
    "99 % of gaps (ms)": Math.round(sorted[Math.floor(0.99 * gaps.length)]),
    "longest gap (ms)": Math.round(sorted[gaps.length - 1]),
  };
}

await press("Stop");
await page.evaluate(watchFrames);
await page.waitForTimeout(8000);
const resting = await takeGaps();

/** @type {number[]} */
const running = [];
/** @type {Record<string, object>} */
const readings = {};
await press("Run");
const start = performance.now();
for (const trials of [1e6, 5e6, 1e7]) {
  while ((await trialsDone()) < trials) await page.waitForTimeout(200);
  running.push(...(await takeGaps()));
  readings[`${trials} trials`] = await held(page);
  // The forced collection is the benchmark's own pause.
  await page.waitForTimeout(50);
  await takeGaps();
}
const seconds = (performance.now() - start) / 1000;

console.log(`\nThe page, playing during 10⁷ trials: ${page.workers().length} workers, ${seconds.toFixed(1)} s`);
const [atRest, inRun] = [resting, running].map(smoothness);
console.table({ "at rest": atRest, simulating: inRun });
console.log(`frames/s, simulating / at rest: ${(inRun["frames/s"] / atRest["frames/s"]).toFixed(2)} ×`);
console.table(readings);
await browser.close();
site.close();

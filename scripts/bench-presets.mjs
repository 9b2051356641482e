// How soon each preset shows a first result, and how often its theory is redrawn under a moving slider.

import { launch, openPage, serve } from "./site.mjs";

const SHOWN = 8;

/** The milliseconds until both the stage and the result have something to show. */
async function untilFirstResult(/** @type {string} */ preset) {
  const select = /** @type {HTMLSelectElement} */ (document.querySelector("#preset"));
  const start = performance.now();
  select.value = preset;
  select.dispatchEvent(new Event("change", { bubbles: true }));
  const has = (/** @type {string} */ selector) => document.querySelector(selector) !== null;
  const isShown = () =>
    !/Computing…|Building the code…/.test(document.querySelector(".stage")?.textContent ?? "") &&
    !has('progress[value="0"]:not([max="1"])') &&
    (!has(".result") || has('.result :is(.line, .markers, .bounds)[d^="M"]:not(.swatch *), .result table'));
  do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  while (!isShown() && performance.now() - start < 20_000);
  return Math.round(performance.now() - start);
}

/** Moves the first slider in every frame for a second, and counts the different pictures of theory. */
async function drag() {
  const slider = /** @type {HTMLInputElement | null} */ (document.querySelector(".sidebar input[type=range]"));
  const subtitle = document.querySelector(".result .subtitle")?.textContent;
  const isExit = document.querySelector(".of-exit") !== null;
  if (!slider || !(isExit || (subtitle && !/intervals$/.test(subtitle)))) return null;
  const lines = () => [...document.querySelectorAll(`${isExit ? ".stage" : ".result"} .plot .line`)];
  const [from, span] = [slider.valueAsNumber, Number(slider.max) - Number(slider.min)];
  // Any value, so that every frame brings a new one.
  slider.step = "any";
  const [pictures, start] = [new Set(), performance.now()];
  for (let seconds = 0; seconds < 1; seconds = (performance.now() - start) / 1000) {
    slider.valueAsNumber = from + 0.06 * span * seconds * (from - Number(slider.min) > 0.1 * span ? -1 : 1);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise(requestAnimationFrame);
    pictures.add(lines().map((line) => line.getAttribute("d")).join());
  }
  return document.querySelector(".sidebar [aria-invalid]") ? null : pictures.size;
}

const site = await serve();
const browser = await launch();
const page = await openPage(browser, 2, { reducedMotion: "reduce" });
/** @type {[string, number][][]} */
const [waits, redraws] = [[], []];
await page.goto(site.url);
await page.locator(".stage").waitFor();
for (const lab of await page.locator("nav[aria-label=Labs] a").all()) {
  await lab.click();
  const presets = await page.locator("#preset option").evaluateAll((options) => options.map((option) => option.getAttribute("value") ?? ""));
  for (const preset of presets.filter(Boolean).toReversed()) {
    waits.push([preset, await page.evaluate(untilFirstResult, preset)]);
    await page.getByText("(computing…)").waitFor({ state: "detached" });
    const count = await page.evaluate(drag);
    if (count) redraws.push([preset, count]);
  }
}
await browser.close();
site.close();

/**
 * @param {string} title
 * @param {[string, number][]} worstFirst
 */
function report(title, worstFirst) {
  console.log(`\n${title}: ${worstFirst[worstFirst.length >> 1][1]} in the median of ${worstFirst.length} presets. The worst:`);
  console.table(Object.fromEntries(worstFirst.slice(0, SHOWN)));
}

report("Milliseconds to a first result", waits.toSorted((a, b) => b[1] - a[1]));
report("Pictures of theory in a second of dragging", redraws.toSorted((a, b) => a[1] - b[1]));

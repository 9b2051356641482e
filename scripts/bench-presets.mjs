// How soon each preset shows a first result, and how often its theory is redrawn under a moving slider.
// It takes the names of presets, or measures all.

import { labsWithPresets, launch, openPage, serve } from "./site.mjs";

const SHOWN = 16;
const chosen = process.argv.slice(2);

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

/**
 * Moves a slider in every frame for a second, and counts the different pictures of theory. It gives
 * nothing for a slider that the plot does not depend on, and Infinity if each value had its picture.
 * @param {HTMLInputElement} slider
 */
async function drag(slider) {
  const panel = document.querySelector(".of-exit .stage") ?? document.querySelector(".result");
  const lines = () => [...(panel?.querySelectorAll(".plot .line") ?? [])].filter((line) => !line.parentElement?.querySelector('.intervals[d^="M"]'));
  // The axes may follow a curve, and so leave its shape as it is.
  const picture = () => `${[...new Set(lines().map((line) => line.getAttribute("d")))].sort()}${panel?.querySelector(".axes")?.textContent}`;
  const [from, span] = [slider.valueAsNumber, Number(slider.max) - Number(slider.min)];
  const isWhole = Number.isInteger(Number(slider.step));
  // Every frame brings a new value, or at least every other one.
  const reach = isWhole ? Math.min(30, 0.5 * span) : 0.06 * span;
  if (!isWhole) slider.step = "any";
  const move = (/** @type {number} */ share) => {
    slider.valueAsNumber = from + reach * share * (from - Number(slider.min) > reach ? -1 : 1);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const rest = async () => {
    do await new Promise((resolve) => setTimeout(resolve, 200));
    while (panel?.textContent?.includes("(computing…)"));
  };
  // The first edit takes the simulation away, which changes the picture whatever the slider.
  move(isWhole ? 1 / reach : 0.01);
  await rest();
  const first = picture();
  const [pictures, values, start] = [new Set([first]), new Set([slider.value]), performance.now()];
  for (let seconds = 0; seconds < 1; seconds = (performance.now() - start) / 1000) {
    values.add(slider.value);
    move(seconds);
    await new Promise(requestAnimationFrame);
    pictures.add(picture());
  }
  // A slider with few notches offers few values.
  const count = pictures.size >= values.size ? Infinity : pictures.size - 1;
  await rest();
  return picture() === first || document.querySelector(".sidebar [aria-invalid]") ? null : count;
}

/** The count of the first slider that moves the theory of the present preset. */
async function redrawsOfTheory() {
  if (await page.locator(".of-exit").count()) await page.locator(".transport input").press("End");
  else if (!(await page.locator(".result .subtitle").allInnerTexts()).some((text) => !text.endsWith("intervals"))) return null;
  // A simulation would redraw the plot too.
  await page.evaluate(() => [...document.querySelectorAll("button")].find((button) => button.textContent === "Stop")?.click());
  for (const slider of (await page.locator(".sidebar input[type=range]:visible").all()).slice(0, 3)) {
    const count = await slider.evaluate(drag);
    if (count !== null) return count;
  }
  return null;
}

const site = await serve();
const browser = await launch();
const page = await openPage(browser, 2, { reducedMotion: "reduce" });
/** @type {[string, number][][]} */
const [waits, redraws] = [[], []];
await page.goto(`${site.url}#/anytime`);
for await (const { presets } of labsWithPresets(page, chosen)) {
  for (const preset of [...presets].reverse()) {
    waits.push([preset, await page.evaluate(untilFirstResult, preset)]);
    await page.getByText("(computing…)").waitFor({ state: "detached" });
    const count = await redrawsOfTheory();
    if (count !== null) redraws.push([preset, count]);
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

report("Milliseconds to a first result", waits.sort((a, b) => b[1] - a[1]));
report("Pictures of theory in a second of dragging", redraws.sort((a, b) => a[1] - b[1]));

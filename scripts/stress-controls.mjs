// Opens each preset, presses each of its buttons, and makes some seeded choices in its form. It lists what
// crashes the page or makes it complain. It takes the names of presets, or visits all.

import { labsWithPresets, launch, openPage, serve } from "./site.mjs";

const chosen = process.argv.slice(2);

/**
 * Gives what it has done, and whether the page has crashed.
 * @param {[string, number]} given A link and a seed.
 */
async function visit([link, seed]) {
  const CHOICES = 6;
  const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 15)));
  const usable = (/** @type {string} */ selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]).filter((each) => each.offsetParent && !each.matches(":disabled"));
  const below = (/** @type {number} */ count) => (seed = (seed * 48271) % 2147483647) % count;
  const hasCrashed = () => document.getElementById("crash") !== null;
  /** @type {string[]} */
  const done = [];
  location.hash = link;
  await new Promise((resolve) => setTimeout(resolve, 250));
  usable(".run button").at(-1)?.click();
  await drawn();
  const name = (/** @type {HTMLElement} */ button) => button.getAttribute("aria-label") ?? button.innerText;
  const isNew = (/** @type {HTMLElement} */ button) => !done.includes(name(button)) && !/^(Export|Table of|Overlay|Open in|Save|Download)/.test(name(button));
  for (let button; !hasCrashed() && (button = usable(".run button, main .card button").find(isNew)) && done.length < 25; await drawn()) {
    done.push(name(button));
    button.click();
  }
  for (let count = 0; count < CHOICES && !hasCrashed(); count += 1) {
    const controls = usable(".field select, .systems button, .tabs button, .run button");
    const control = controls[below(controls.length)];
    if (control instanceof HTMLSelectElement) {
      control.selectedIndex = below(control.length);
      done.push(`${control.id} = ${control.value}`);
      control.dispatchEvent(new Event("change", { bubbles: true }));
    } else {
      done.push(name(control));
      control.click();
    }
    await drawn();
  }
  return { done, hasCrashed: hasCrashed() };
}

const site = await serve();
const browser = await launch();
const page = await openPage(browser, 2, { reducedMotion: "reduce" });
/** @type {string[][]} */
const [links, complaints] = [[], []];
page.on("pageerror", (error) => complaints.push(error.message));
page.on("console", (message) => ["error", "warning"].includes(message.type()) && complaints.push(message.text()));
await page.goto(`${site.url}#/anytime`);
for await (const { route, presets } of labsWithPresets(page, chosen)) links.push(...presets.map((name) => `${route}?preset=${name}`));
let [faults, actions] = [0, 0];
for (const link of links) {
  const seed = [...link].reduce((seed, letter) => (31 * seed + letter.charCodeAt(0)) % 2147483647, 1);
  const { done, hasCrashed } = await page.evaluate(visit, /** @type {[string, number]} */ ([link, seed]));
  actions += done.length;
  if (!hasCrashed && complaints.length === 0) continue;
  faults += 1;
  console.log(`${link}\n    ${done.join("; ")}\n    ${complaints[0]}`);
  await page.goto("about:blank");
  await page.goto(`${site.url}#/anytime`);
  complaints.length = 0;
}
console.log(`${faults} of ${links.length} presets have a fault, in ${actions} actions.`);
process.exitCode = faults > 0 || links.length === 0 ? 1 : 0;
await browser.close();
site.close();

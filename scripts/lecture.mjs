// A lecture in a hurry: it goes from lab to lab, while a stage plays and a simulation runs.

import { held } from "./memory.mjs";

/**
 * Visits every lab once, and says what is then held. Each round has new seeds, so no result is at hand.
 * @param {import("playwright-core").Page} page
 * @param {number} round
 * @param {number} milliseconds The stay in each lab.
 */
export async function tour(page, round, milliseconds) {
  const routes = await page.locator("nav[aria-label=Labs] a").evaluateAll((links) => links.map((link) => link.getAttribute("href") ?? ""));
  for (const route of routes.map((href) => href.split("?")[0])) {
    await page.evaluate((route) => (location.hash = route), route);
    await page.locator(`nav [aria-current][href^="${route}"]`).waitFor({ state: "attached" });
    await page.evaluate((round) => {
      const [route, query] = location.hash.split("?");
      const keys = new URLSearchParams(query);
      keys.set("preset", /** @type {HTMLSelectElement} */ (document.querySelector("#preset")).value);
      for (const [name, value] of Object.entries({ seed: round + 2, trials: 1e6 })) if (document.getElementById(name)) keys.set(name, `${value}`);
      keys.set("speed", "4");
      location.hash = `${route}?${keys}`;
    }, round);
    for (const end = Date.now() + milliseconds; Date.now() < end; await page.waitForTimeout(100)) {
      await page.evaluate(() => {
        const toggle = /** @type {HTMLElement | null} */ (document.querySelector(".transport .primary"));
        if (toggle?.textContent === "Play") toggle.click();
      });
    }
    if (await page.locator("#crash, [role=alert]").count()) throw new Error(await page.locator("#crash, [role=alert]").first().innerText());
  }
  // The same state at each reading.
  await page.evaluate(() => (location.hash = "#/anytime?trials=100&t=3"));
  await page.getByText("Done:").waitFor();
  return held(page);
}

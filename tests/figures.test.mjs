import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, open } from "./support/lab.mjs";

const VIEWS = ["Tanner graph", "Protograph", "P-EXIT by time", "P-EXIT by iteration"];

async function assertSound(lab, what) {
  assert.doesNotMatch(await lab.page.locator("main").innerHTML(), /NaN|[\s">-]inf\b/, what);
  assert.equal(await lab.page.getByRole("alert").count(), 0, what);
}

test("every preset of the anytime lab draws its curves and its stage", async (t) => {
  const lab = await open(t);
  const presets = await lab.page.locator("#preset option").evaluateAll((options) => options.map((option) => option.value));
  assert.ok(presets.length > 25);
  for (const preset of presets) {
    await lab.page.getByLabel("Preset").selectOption(preset);
    assert.equal(await lab.key("preset"), preset);
    await lab.page.locator('.result .plot .markers[d^="M"]').first().waitFor();
    await lab.shows(".position", /of \d+/);
    await assertSound(lab, preset);
    assert.doesNotMatch(await lab.text(".lab"), /NaN|undefined/, preset);
  }
});

// Among these are plots with no point, one point, zeros alone and a range under a decade.
for (const query of [
  "epsilon=0",
  "epsilon=0&curves=pexit",
  "epsilon=1",
  "epsilon=0.9&steps=3",
  "epsilon=1e-300&curves=pexit",
  "k=1&steps=1",
  "k=32&m=8&theta=6&steps=5",
  "k=10000&steps=2",
  "k=2&memory=0&kappa=100&steps=1000&plot=block",
]) {
  test(`every view holds at ${query}`, async (t) => {
    const lab = await open(t, `#/anytime?${query}&trials=1&t=0`);
    for (const view of VIEWS) {
      await lab.press(view);
      await eventually(async () => assert.notEqual(await lab.text(".position"), ""));
      for (const key of ["Home", "ArrowRight", "End"]) {
        await lab.hit(key);
        await lab.page.mouse.move(700 + key.length, 200);
        await assertSound(lab, view);
      }
    }
  });
}

test("nothing overflows a phone's width", async (t) => {
  const lab = await open(t, "#/anytime?t=8", { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  for (const view of VIEWS) {
    await lab.press(view);
    assert.equal(await lab.page.evaluate(() => document.documentElement.scrollWidth), 360);
  }
});

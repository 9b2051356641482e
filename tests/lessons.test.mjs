// The shipped lessons, and a lecturer's own. `crates/lesson/tests` checks the numbers of results; the
// words that a lesson quotes from a stage are checked here.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { eventually, open } from "./support/lab.mjs";

const OWN = readFileSync(new URL("../crates/lesson/tests/formats/lesson-1.md", import.meta.url), "utf8");
const squeezed = (text) => text.replace(/\s+/g, " ").toLowerCase();

test("a clicker leads through the whole course, and each stage says what its step quotes", async (t) => {
  const [lab, second] = [await open(t, "", { reducedMotion: "reduce" }), await open(t, "#/graphs")];
  const [routes, visited, quotes] = [await lab.routes(), new Map(), []];
  await lab.press("Lessons");
  await lab.page.locator(".shelf button").first().click();
  await lab.shows(".prose h2", /^What is a parity check\?$/);
  for (let onward; onward !== "Finish"; ) {
    await lab.drawn();
    const [name, title] = [await lab.key("lesson"), await lab.text(".prose h2")];
    visited.set(name, (visited.get(name) ?? 0) + 1);
    await lab.hit("PageDown");
    await lab.page.locator(".answer").waitFor();
    assert.equal(await lab.page.locator(".banner, .error, merror").count(), 0, title);
    assert.ok((await lab.page.locator(".card:visible :is(.figure, table)").count()) > 0, title);
    const controls = ((await lab.key("controls")) ?? "").split(",").filter(Boolean);
    for (const control of controls) assert.ok(await lab.page.locator(`.at-hand #${control}`).isVisible(), `${title}: ${control}`);
    quotes.push(...(await lab.page.locator("[data-source=stage]").evaluateAll((all) => all.map((each) => [each.dataset.state, each.textContent]))));
    onward = await lab.text(".paging .primary");
    if (onward !== "Finish") await lab.hit("PageDown");
    if (onward !== "Finish") await eventually(async () => assert.notEqual(await lab.text(".prose h2"), title));
  }
  assert.match(await lab.url(), /#\/control\?/);
  assert.deepEqual([...visited.keys()].map((name) => `#/${name}`).sort(), routes.sort());
  await lab.press("Finish");
  await lab.page.locator(".invitation").waitFor();

  assert.ok(quotes.length > 0);
  for (const [state, words] of quotes) {
    await second.go(state);
    await eventually(async () => {
      const said = squeezed(await second.page.locator(".stage").evaluate((stage) => stage.innerText));
      assert.ok(said.includes(squeezed(words)), `${state} should say “${words}”, but says: ${said}`);
    });
  }
});

test("terms and symbols explain themselves on hover and on focus", async (t) => {
  const lab = await open(t, "#/graphs?lesson=anytime");
  await lab.page.locator(".term:not(:has(> math))").first().hover();
  const word = await lab.text("#tip");
  await lab.hit("Escape");
  assert.equal(await lab.page.locator("#tip").isVisible(), false);
  await lab.page.locator(".term:has(> math)").first().focus();
  assert.equal(await lab.page.locator("#tip math").first().isVisible(), true);
  assert.ok(word.length > 20 && (await lab.text("#tip")) !== word);
});

test("a step keeps the student's edits through a reload, and Back undoes a step", async (t) => {
  const lab = await open(t, "#/anytime?lesson=exit&step=2");
  await lab.shows(".paging .note", /^2 of/);
  await lab.type("epsilon", "0.31");
  await lab.refresh();
  await lab.shows(".paging .note", /^2 of/);
  await lab.press("Next step");
  await lab.shows(".paging .note", /^3 of/);
  await lab.page.goBack();
  await lab.shows(".paging .note", /^2 of/);
  assert.equal(await lab.page.locator("#epsilon").inputValue(), "0.31");
});

test("a lecturer's file opens, keeps its markup as text, survives a reload, and a bad one loses nothing", async (t) => {
  const lab = await open(t, "#/anytime?trials=100");
  await lab.press("Lessons");
  const hostile = `${OWN}\n## <b>Third</b>\n\n<img src=x onerror=alert(1)> [run](javascript:alert(1)) ![far](https://example.org/a.png) $\\text{<script>}$\n`;
  await lab.page.getByLabel("Open your own lesson").setInputFiles({ name: "mine.md", mimeType: "text/plain", buffer: Buffer.from(hostile) });
  await lab.shows(".prose h2", /One check/);
  assert.deepEqual([await lab.key("code"), await lab.page.locator(".prose mfrac").count()], ["hamming", 1]);
  await lab.page.getByRole("link", { name: "a longer code" }).click();
  await eventually(async () => assert.equal(await lab.key("code"), "wimax"));
  for (const step of [2, 3]) await lab.press("Next step").then(() => lab.shows(".paging .note", new RegExp(`^${step} of 3`)));
  await lab.refresh();
  await lab.shows(".prose", /<b>Third<\/b>\s+<img src=x onerror=alert\(1\)> run far\s+<script>/);
  assert.equal(await lab.page.locator(".prose :is(img, a, b, script)").count(), 0);

  await lab.drop("bad.md", OWN.replace("code=hamming", "code=golay"));
  await lab.shows(".banner", /bad\.md: line 8: code is “golay”/);
  await lab.refresh();
  await lab.shows(".paging .note", /^3 of 3/);

  const student = await open(t, `#${(await lab.url()).split("#")[1]}`);
  await student.shows(".lesson", /it came from a file/);
  await student.page.locator(".stage").waitFor();
});

test("a lesson that is added on the host needs no build, and a broken one is named", async (t) => {
  const added = { "lessons/index.txt": "\ufeffweek-1.md\r\n\r\nbroken.md\r\n", "lessons/week-1.md": OWN, "lessons/broken.md": OWN.replace("\\frac", "\\fraction") };
  const lab = await open(t, "#/graphs", { alter: (name, file) => added[name] ?? file });
  await lab.press("Lessons");
  await lab.shows(".shelf", /broken\.md: line \d+: in a formula/);
  await lab.press("A sample lesson");
  await lab.shows(".prose h2", /One check/);
});

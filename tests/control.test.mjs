import assert from "node:assert/strict";
import { test } from "node:test";
import { command, eventually, open } from "./support/lab.mjs";

const diverged = (lab) => lab.page.locator(".lane.diverged .title").allTextContents();

test("the control lab opens on a running loop that fits a projector", async (t) => {
  const lab = await open(t, "#/control");
  await lab.shows(".position", /t = [45]\d of 60/);
  assert.deepEqual(await diverged(lab), ["block code", "no coding"]);
  const stations = await lab.page.locator(".station .name").allTextContents();
  assert.deepEqual(stations, ["Plant", "Quantiser", "Encoder", "Channel", "Decoder", "Estimator", "Controller"]);
  const { y, height } = await lab.page.locator(".stage").boundingBox();
  assert.ok(y + height <= 720);
  await lab.hit("End");
  await eventually(async () => assert.deepEqual(await diverged(lab), ["block code", "no coding"]));
});

test("actions follow the present step, stay in the link, and can be undone", async (t) => {
  const lab = await open(t, "#/control?epsilon=0&trials=2&t=10");
  await lab.shows(".position", /t = 10 /);
  for (const name of ["Cut the link", "Cut the link", "Push the plant", "Worsen the channel"]) await lab.press(name);
  const keys = () => Promise.all(["cut", "push", "worse"].map((name) => lab.key(name)));
  await eventually(async () => assert.deepEqual(await keys(), ["11,12", "11", "11:18"]));
  await lab.refresh();
  await lab.shows(".position", /t = 10 /);
  await lab.press("Step");
  await lab.shows(".caption", /The link is cut/);
  await lab.hit("End");
  await eventually(async () => assert.ok((await diverged(lab)).includes("anytime LDPC")));
  assert.match(await lab.page.locator(".actions button:disabled").first().getAttribute("title"), /No step is left/);
  await lab.press("Undo these");
  await eventually(async () => assert.deepEqual(await diverged(lab), []));
});

test("an action does not stop the play", async (t) => {
  const lab = await open(t, "#/control?trials=2");
  await lab.shows(".position", /t = 4\d /);
  await lab.press("Worsen the channel");
  await lab.shows(".caption", /The channel is worse/);
});

test("the condition follows the settings, and the costs are those of the command", async (t) => {
  const lab = await open(t, "#/control?m=2&epsilon=0.2&plot=cost&compare=k:4&steps=20&trials=30&t=0");
  await lab.shows(".conditions", /Code: condition met/);
  await lab.finished();
  assert.deepEqual(await lab.numbers(), command(await lab.url()));
  await lab.type("epsilon", "0.3");
  await lab.shows(".conditions", /Code: condition not met/);
});

test("the card on stability leads with the runs that diverged, although every condition is met", async (t) => {
  const lab = await open(t, "#/control?pole=1.2&epsilon=0.3&k=3&m=2&steps=200&trials=100&links=stream&t=0");
  await lab.finished();
  await lab.shows(".conditions p:first-child", /^These runs\. Within 200 steps, these diverged: [3-6]\d of 100 with anytime LDPC/);
  assert.doesNotMatch(await lab.text(".conditions"), /not met\. /);
});

test("the caption tells of guessed labels and of a stick beyond the linear model, and of no collapse that did not happen", async (t) => {
  const lab = await open(t, "#/control?preset=balance-a-stick&trials=1&t=0");
  const said = [];
  for (let step = 0; step < 34; step++) {
    await lab.press("Step");
    said.push(await lab.text(".caption"));
  }
  assert.ok(said.some((text) => /guessed wrongly/.test(text)));
  assert.match(said[31], /^The decoder catches up on 2 measurements, and the state is known to ±0\.0600\./);
  await lab.go("#/control?plant=cart&family=tree&channel=bsc&steps=40&trials=1&cut=5:9&t=11");
  await lab.shows(".caption", /stick passed 20°/);
});

test("a lane has the colour of its own curve, and of no other", async (t) => {
  const lab = await open(t, "#/control?trials=1&t=1");
  const colours = (selector) => lab.page.locator(selector).evaluateAll((all) => all.map((each) => [each.textContent, getComputedStyle(each.querySelector(".line, .title")).color]));
  for (const [query, plotted] of [["links=all", 4], ["links=block", 1], ["preset=track-an-aircraft", 2], ["preset=stick-stays-up", 1]]) {
    await lab.go(`#/control?${query}&trials=1&t=1`);
    const names = await lab.page.locator(".lane .title").allTextContents();
    const lanes = (await colours(".lane")).map(([, colour]) => colour);
    const curves = await colours(".result .legend .key:has(.line)");
    assert.equal(new Set(lanes).size, 4, query);
    const isShared = (colour, lane) => curves.some(([name, other]) => other === colour && name.includes(names[lane]));
    assert.equal(lanes.filter(isShared).length, plotted, query);
    assert.equal(lanes.filter((colour) => curves.some(([, other]) => other === colour)).length, plotted, query);
  }
});

test("every preset of the tree and control labs draws a curve and a stage", async (t) => {
  const lab = await open(t, "#/tree");
  const go = (fragment) => lab.page.goto(lab.site.url + fragment);
  for (const route of ["tree", "control"]) {
    await go(`#/${route}`);
    await eventually(async () => assert.equal(await lab.page.locator("#plant").count(), route === "control" ? 1 : 0));
    const names = await lab.page.locator("#preset option").evaluateAll((options) => options.map((option) => option.value));
    assert.ok(names.length > 10);
    for (const name of names) {
      await go(`#/${route}?preset=${name}&trials=1&t=10`);
      await eventually(async () => assert.equal(await lab.key("preset"), name));
      await lab.shows(".position", /of \d+/);
      await lab.page.locator('.result .plot .curve path[d^="M"]').first().waitFor({ state: "attached" });
      assert.doesNotMatch(await lab.page.locator(".lab").innerHTML(), /NaN|undefined/, name);
    }
  }
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { command, eventually, open } from "./support/lab.mjs";

const lane = (lab, index, selector) => lab.page.locator(".lane").nth(index).locator(selector);
const hits = (lab, index) => lane(lab, index, ".bit.erased, .bit.recovered").evaluateAll((bits) => bits.map((bit) => bit.dataset.bit));

test("the lab opens on a running link that fits a projector", async (t) => {
  const lab = await open(t, "#/feedback");
  await lab.shows(".position", /t = [23]\d of 40/);
  const [helped, stalled] = await Promise.all([0, 1].map((index) => lane(lab, index, ".bit.erased").count()));
  assert.ok(stalled > 2 * helped, `${stalled} against ${helped}`);
  for (const name of ["Sender", "Channel", "Receiver", "feedback channel"]) await lab.page.locator(".link").getByText(name, { exact: true }).waitFor();
  const { y, height } = await lab.page.locator(".stage").boundingBox();
  assert.ok(y + height <= 720);
});

test("the alarm fires, the request travels back, the bit comes again, and the window collapses", async (t) => {
  const lab = await open(t, "#/feedback?trials=100&t=6");
  const story = [];
  while (!/collapses/.test(story.at(-1))) {
    assert.ok(story.length < 12, story.join("\n"));
    await lab.press("Step");
    const sentence = await lab.text(".caption");
    story.push(sentence);
    assert.deepEqual(await hits(lab, 0), await hits(lab, 1));
    const [, request] = sentence.match(/asks: (.*)\./) ?? [];
    assert.deepEqual(await lab.page.locator(".request").allTextContents(), request ? [request] : []);
    assert.equal(await lab.page.locator(".station.alarmed").count(), request ? 1 : 0);
    const counts = [...sentence.matchAll(/(no|\d+) unknown bit/g)].map(([, count]) => Number(count) || 0);
    for (const [index, count] of counts.entries()) assert.equal(await lane(lab, index, ".bit.erased").count(), count, sentence);
  }
  assert.match(story.join(" "), /Alarm: 7 bits unknown.*resend bit 1 of block 3.*Bit 1 of block 3 is sent again.*collapses/s);
  await lab.hit("End");
  assert.ok((await lane(lab, 0, ".bit.erased").count()) < 3 && (await lane(lab, 1, ".bit.erased").count()) > 30);
});

test("a click hits the same bit in both runs, and survives a reload", async (t) => {
  const lab = await open(t, "#/feedback?trials=100&t=2");
  await lane(lab, 1, '[data-bit="1.1"]').click();
  await eventually(async () => assert.equal(await lab.key("erase"), "1.1"));
  await lab.refresh();
  for (const index of [0, 1]) await eventually(async () => assert.ok((await hits(lab, index)).includes("1.1")));
});

test("each lane describes its own bit", async (t) => {
  const lab = await open(t, "#/feedback?trials=1&t=20");
  const bit = await lane(lab, 1, ".bit.erased").first().getAttribute("data-bit");
  for (const [index, hint] of [[0, /^with feedback, .*: recovered/], [1, /^no feedback, .*: erased/]]) {
    await lane(lab, index, `[data-bit="${bit}"]`).hover();
    await lab.shows(".hint", hint);
  }
});

test("the rate is lowered, and an edge is added, on the link and in the graph", async (t) => {
  const lab = await open(t, "#/feedback?preset=rate-follows-the-count&trials=10&t=4&event=2");
  await lab.shows(".caption", /asks: switch to rate 1\/3/);
  await lab.page.goto(lab.site.url + "#/feedback?preset=rate-follows-the-count&trials=10&t=5&event=0&stage=graph");
  await lab.shows(".caption", /of 10 parity bits erased\. The rate is now 1\/3/);
  assert.deepEqual([await lab.page.locator('[data-bit^="4.p"]').count(), await lab.page.locator('[data-bit^="5.p"]').count()], [5, 10]);

  await lab.page.goto(lab.site.url + "#/feedback?preset=add-an-edge&trials=1&t=22&event=0&stage=graph");
  await lab.shows(".caption", /is added to 1 of the new checks/);
  assert.match(await lab.page.locator(".edge.active").getAttribute("d"), /^M[^M]*$/);
});

test("every plot of a run gives the numbers of the command", async (t) => {
  const lab = await open(t, "#/feedback?protocol=rate-by-step&epsilon=0.45&steps=20&trials=300&t=0");
  for (const plot of ["bits", "requests", "rate", "window"]) {
    await lab.page.locator("#plot").selectOption(plot);
    await lab.press("Run");
    await lab.finished();
    assert.deepEqual(await lab.numbers(), command(await lab.url()), plot);
  }
});

test("every preset opens, and draws a curve and a stage", async (t) => {
  const lab = await open(t, "#/feedback");
  const names = await lab.page.locator("#preset option").evaluateAll((options) => options.map((option) => option.value));
  assert.ok(names.length > 25);
  for (const name of new Set(names)) {
    await lab.page.goto(lab.site.url + `#/feedback?preset=${name}&trials=2&t=3`);
    await eventually(async () => assert.equal(await lab.key("preset"), name));
    await lab.shows(".position", /of \d+/);
    await lab.page.locator('.result .plot .curve path[d^="M"]').first().waitFor({ state: "attached" });
    assert.doesNotMatch(await lab.text(".lab"), /NaN|undefined/, name);
  }
});

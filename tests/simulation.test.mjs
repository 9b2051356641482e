import assert from "node:assert/strict";
import { test } from "node:test";
import { command, eventually, open } from "./support/lab.mjs";

const ENDLESS = "#/anytime?k=12&steps=40&trials=1e9&t=0";

/** Waits until they have taken over from the first worker. */
const fastWorkers = (lab, count) =>
  eventually(() => assert.deepEqual(lab.page.workers().map((worker) => worker.url().split("/").pop()), Array(count).fill("loader.js")));

test("the first worker alone gives the command's numbers, to the last digit", async (t) => {
  const alter = (name, file) => (name === "loader.js" ? new Promise(() => {}) : file);
  const lab = await open(t, "#/block?ebn0-db=1.5&schedule=layered&trials=200&t=0", { alter });
  await lab.finished();
  assert.deepEqual(await lab.numbers(), command(await lab.url()));
});

for (const cores of [1, 4]) {
  test(`a pool of ${cores} gives the command's numbers, to the last digit`, async (t) => {
    const lab = await open(t, ENDLESS, { cores });
    await fastWorkers(lab, cores);
    await lab.go("#/anytime?k=12&epsilon=1/3&steps=30&compare=theta:2&trials=6000&seed=5");
    await lab.finished();
    assert.deepEqual(await lab.numbers(), command(await lab.url()));
  });
}

test("the curve fills in live, Stop holds it, and Run goes on", async (t) => {
  const lab = await open(t, ENDLESS);
  const curve = () => lab.page.locator(".result .intervals").last().getAttribute("d");
  await eventually(async () => assert.ok((await lab.trialsDone()) > 65_536));
  const early = await curve();
  await eventually(async () => assert.notEqual(await curve(), early));
  await lab.press("Stop");
  assert.match(await lab.text(".run p"), /^Stopped at/);
  const done = await lab.trialsDone();
  await lab.page.waitForTimeout(600);
  assert.equal(await lab.trialsDone(), done);
  assert.deepEqual(await lab.numbers(), command(await lab.url(), "--trials", `${done}`));
  await lab.press("Run");
  assert.ok((await lab.trialsDone()) >= done);
  await eventually(async () => assert.ok((await lab.trialsDone()) > done));
});

test("50 starts and stops leave as many workers as before", async (t) => {
  const lab = await open(t, ENDLESS, { cores: 3 });
  for (let round = 0; round < 50; round++) {
    await lab.press("Stop");
    await lab.press("Run");
  }
  await lab.press("Stop");
  await fastWorkers(lab, 3);
});

test("a worker that is stuck in a long job is replaced", async (t) => {
  // One trial of this stream, which never recovers, has 45 million edges. A limited memory rules out the shortcut for stuck streams.
  const lab = await open(t, "#/anytime?k=90&memory=990&steps=1000&block=1000&epsilon=0.7&curves=simulation&trials=1e6&t=0", { cores: 1 });
  await lab.shows(".position", /of 1000/);
  await fastWorkers(lab, 1);
  const [stuck] = lab.page.workers();
  await lab.page.getByLabel("Preset").selectOption("old-bits-heal");
  await lab.finished();
  await eventually(() => assert.deepEqual(lab.page.workers().map((worker) => worker === stuck), [false]));
});

test("an edit moves P-EXIT at once and leaves the simulation stale until Run", async (t) => {
  const lab = await open(t, "#/anytime?trials=2000&t=3");
  await lab.finished();
  await lab.page.getByLabel("ε slider").fill("0.2");
  await lab.shows(".result .legend", /α = 2\.32[^]*earlier settings/);
  assert.deepEqual((await lab.numbers())[0].slice(0, 4), [0, null, null, null]);
  await lab.press("Run");
  await lab.finished();
  assert.doesNotMatch(await lab.text(".result .legend"), /earlier settings/);
  assert.deepEqual(await lab.numbers(), command(await lab.url()));
});

test("a pinned curve stays through edits and a reload, until it is unpinned", async (t) => {
  const lab = await open(t, "#/anytime?trials=2000&t=3");
  const curves = () =>
    lab.page.locator(".result .plot .markers").evaluateAll((paths) => paths.map((path) => path.getAttribute("d")).filter(Boolean));
  await lab.finished();
  await lab.press("Pin");
  await lab.type("k", "12");
  await lab.press("Run");
  await lab.finished();
  const both = await curves();
  assert.equal(new Set(both).size, 2);
  await lab.refresh();
  await lab.finished();
  await eventually(async () => assert.deepEqual(await curves(), both));
  await lab.press("Table");
  await lab.shows(".numbers caption", /^pinned: k = 5$/);
  await lab.press("Table");
  await lab.press("Unpin k = 5");
  assert.deepEqual([(await curves()).length, await lab.key("pin")], [1, null]);
});

test("a plot that has no simulation says so, and Run leaves it alone", async (t) => {
  const lab = await open(t, "#/memory?preset=two-rules-for-a-prior");
  await lab.shows(".run p", /needs no simulation/);
  const link = await lab.url();
  await lab.press("Run");
  assert.deepEqual([await lab.page.locator("#crash").count(), await lab.url(), await lab.text(".run p")], [0, link, "This plot needs no simulation"]);
});

test("Run adds a simulation to a P-EXIT preset", async (t) => {
  const lab = await open(t, "#/anytime?preset=anytime-exponent&trials=300");
  await lab.press("Run");
  await lab.shows(".run p", /^Done: 1200 trials/);
});

test("the read-out gives a point's interval, or a bound where nothing was seen", async (t) => {
  const lab = await open(t, "#/anytime?epsilon=0&trials=1000&curves=simulation&steps=1&focus=plot");
  await lab.finished();
  await lab.page.locator(".plot .bounds").hover();
  await lab.shows(".read-out", /none seen, so below 3\.68 × 10⁻³/);
  await lab.type("epsilon", "0.5");
  await lab.press("Run");
  await lab.finished();
  await lab.page.locator(".plot .markers").hover();
  await lab.shows(".read-out", /0\.2\d\d \(95 %: 0\.2\d\d to 0\.2\d\d\)/);
});

test("a stopped run survives Pin, an edit and the way back", async (t) => {
  const lab = await open(t, `${ENDLESS}&compare=k:6`);
  await eventually(async () => assert.ok((await lab.trialsDone()) > 0));
  await lab.press("Stop");
  const stopped = await lab.text(".run p");
  const moves = [
    () => lab.type("epsilon", "0.4").then(() => lab.type("epsilon", "0.35")),
    () => lab.type("epsilon", "0.4").then(() => lab.page.goBack()),
    () => lab.type("compare-values", "6,12").then(() => lab.type("k", "6")),
    () => lab.press("Pin"),
  ];
  for (const move of moves) {
    await move();
    await lab.page.waitForTimeout(200);
    assert.equal(await lab.text(".run p"), stopped);
  }
});

test("a pin against another axis is hidden, and leaves the axes alone", async (t) => {
  const lab = await open(t, "#/anytime?preset=older-is-safer&pin=k%3D6");
  await lab.shows(".result .legend", /hidden/);
  await eventually(async () => assert.match(await lab.page.locator(".result .axes").textContent(), /10⁻⁴⁰/));
});

test("the slope says where it does not hold", async (t) => {
  const lab = await open(t, "#/anytime?epsilon=0.6&curves=pexit");
  await lab.shows(".result .legend", /not reached/);
  await lab.type("epsilon", "0.3");
  await lab.type("memory", "5");
  await lab.shows(".result .legend", /only within the memory/);
  await lab.type("memory", "6");
  await lab.shows(".result .legend", /bits per step$/);
  await lab.page.locator("#channel").selectOption("awgn");
  await lab.shows(".result .legend", /slope α = 1\.44 bits per step$/);
});

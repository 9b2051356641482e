import assert from "node:assert/strict";
import { test } from "node:test";
import { command, eventually, open } from "./support/lab.mjs";

const shapes = (lab, selector) => lab.page.locator(selector).evaluateAll((paths) => paths.map((path) => path.getAttribute("d").split("M").length - 1));

test("the race settles on the formulas, and a drag over the plot moves its rate without a new run", async (t) => {
  const lab = await open(t, "#/harq?preset=fill-the-bucket&trials=500&t=1", { viewport: { width: 1280, height: 1000 } });
  await lab.shows(".caption", /Slot 1 carries .* asks for more\. In the long run the throughput is 0\.628, with a mean delay of 4\.78 slots/);
  await lab.hit("End");
  const measured = (await lab.page.locator(".lane text.end").allTextContents()).flatMap((text) => text.match(/throughput (.*)/)?.[1] ?? []);
  [0.628, 0.263, 0.3].forEach((formula, lane) => assert.ok(Math.abs(measured[lane] - formula) < 0.02, `${measured}`));
  await lab.finished();
  assert.deepEqual(await lab.numbers(), command(await lab.url()));

  const plot = await lab.page.locator(".result .plot").boundingBox();
  await lab.page.mouse.move(plot.x + plot.width / 2, plot.y + 20);
  await lab.page.mouse.down();
  await lab.page.mouse.move(plot.x + plot.width - 2, plot.y + 20, { steps: 4 });
  await lab.page.mouse.up();
  await lab.shows(".caption", /throughput is 0, with an unbounded delay/);
  assert.deepEqual([await lab.key("rate"), await lab.trialsDone()], ["1", 1500]);
});

test("the tunnel names the degrees of the ensemble that is matched to the rate", async (t) => {
  const lab = await open(t, "#/harq?preset=tunnel-opens&trials=1");
  await lab.shows(".card.matrix", /bits of degree 2 \(\d+ %\), 3 \(\d+ %\), 12 \(\d+ %\) and checks of degree \d/);
});

test("a dragged gain opens the tunnel a block sooner", async (t) => {
  const lab = await open(t, "#/harq?preset=tunnel-opens&trials=10&t=4");
  await lab.shows(".caption", /With 4 blocks, the tunnel is closed/);
  await lab.page.getByLabel("Gain of each block, 4").fill("2");
  await lab.shows(".caption", /With 4 blocks, the tunnel is open/);
  await lab.type("rate", "0.99");
  await lab.shows(".stage", /an LDPC code needs one of at most 0\.95/);
});

test("a handful of errors costs slots, which the ring, the outer repeat and the test each save", async (t) => {
  const lab = await open(t, "#/harq?preset=a-handful-of-errors&trials=4&t=10");
  const slots = async () => Number((await lab.text(".position")).match(/of (\d+)/)[1]);
  await lab.shows(".caption", /every bit is right\. ACK/);
  const plain = await slots();
  await lab.type("tolerance", "0.5");
  await lab.shows(".caption", /ACK: the outer protocol repeats those/);
  assert.ok((await slots()) < plain && (await shapes(lab, ".scene .alarming"))[0] > 0);
  await lab.page.locator("#test").selectOption("grid");
  await eventually(async () => assert.ok((await shapes(lab, ".scene .spared"))[0] >= 3));
  await lab.press("Ring");
  await lab.shows(".caption", /has [1-9]\d* of its 1111 degree-2 bits on short cycles.* The ring has 0/);
  await lab.press("Run");
  await lab.finished();
  assert.deepEqual(await lab.numbers(), command(await lab.url()));
});

test("stragglers hold up a crowd until some are left behind, and a cell of the map can be chosen", async (t) => {
  const lab = await open(t, "#/harq?preset=stragglers&trials=10&t=6");
  await lab.shows(".caption", /After 6 slots of packet 1, \d of 200 still waits?\./);
  await lab.type("fraction", "0.05");
  await lab.shows(".caption", /moves on without them/);
  await lab.press("Run");
  await lab.finished();
  assert.deepEqual(await lab.numbers(), command(await lab.url()));
  await lab.press("Limits");
  await lab.page.locator(".scene rect", { hasText: /^1.000.000 users, R = 100:/ }).click();
  await lab.shows(".caption", /At R = 100, 1.000.000 users get the throughput 1\.1\d/);
  await lab.press("Buffers");
  await lab.shows(".caption", /A buffer of \d+ runs empty within 1000 packets/);
});

test("every preset opens, and each view says something", async (t) => {
  const lab = await open(t, "#/harq?trials=1", { reducedMotion: "reduce" });
  for (const preset of await lab.page.locator("#preset optgroup option").evaluateAll((options) => options.map((option) => option.value))) {
    await lab.go(`#/harq?preset=${preset}&n=400&trials=1&curves=theory`);
    assert.doesNotMatch(await lab.page.locator("main").innerHTML(), /NaN|nothing to show/, preset);
    assert.match(await lab.text(".caption"), /\d/, preset);
  }
  await lab.press("LDPC codes");
  await lab.shows(".stage h2", /The EXIT tunnel/);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, open } from "./support/lab.mjs";

const PAUSED = "#/anytime?trials=100&t=";

test("the page opens on a running example that fits a projector", async (t) => {
  const lab = await open(t, "#/anytime");
  await lab.shows(".position", /t = 1\d of 12/);
  await lab.press("Reset");
  await lab.press("Play");
  await lab.shows(".caption", /recovers bit/);
  await lab.press("Pause");
  const paused = await lab.stage();
  await lab.page.waitForTimeout(1500);
  assert.deepEqual(await lab.stage(), paused);
  for (const part of [lab.page.locator(".stage"), lab.button("Run")]) {
    const { x, y, width, height } = await part.boundingBox();
    assert.ok(x + width <= 1280 && y + height <= 720);
  }
});

test("it opens on an old bit being recovered, among all edges, and with reduced motion waits there for Play", async (t) => {
  const lab = await open(t, "#/anytime", { reducedMotion: "reduce" });
  await lab.page.waitForTimeout(800);
  assert.match(await lab.text(".caption"), /recovers bit \d of block \d, \d steps? after/);
  assert.deepEqual([await lab.text(".position"), await lab.key("t")], ["t = 9 of 12", null]);
  // Each of the 5 checks of step t has one information bit from each of t blocks.
  assert.equal((await lab.page.locator(".edge.traced").getAttribute("d")).match(/M/g).length, (5 * 9 * 10) / 2);
  await lab.press("Play");
  await lab.shows(".caption", /Block 10 arrives/);
});

test("every sentence of a run agrees with the picture, forwards and back", async (t) => {
  const lab = await open(t, `${PAUSED}0`);
  const seen = [await lab.stage()];
  const kinds = new Set();
  while (!/run ends here/.test(seen.at(-1)[1])) {
    const unknown = () => lab.page.locator('.scene .bit.erased:not([data-bit*="p"])').count();
    const before = await unknown();
    await lab.press("Step");
    seen.push(await lab.stage());
    const sentence = seen.at(-1)[1];
    const [, bit, block] = sentence.match(/recovers bit (\d+) of block (\d+)/) ?? [];
    const [, erased = 0] = sentence.match(/arrives with (\d+) of/) ?? [];
    if (bit) assert.equal(await lab.state(`${block}.${bit}`), "recovered");
    assert.equal(await unknown(), before + Number(erased) - (bit ? 1 : 0), sentence);
    if (/neighbour:/.test(sentence)) assert.match(sentence, new RegExp(`: ${before} unknown bit`));
    for (const kind of sentence.match(/grows|closes|cascade|stays at/g) ?? []) kinds.add(kind);
  }
  assert.equal(kinds.size, 4);
  for (const frame of seen.slice(-6, -1).reverse()) {
    await lab.press("Back");
    assert.deepEqual(await lab.stage(), frame);
  }
  await lab.press("Reset");
  assert.equal(await lab.text(".caption"), seen[0][1]);
});

test("Play runs to the end at the chosen speed, and then starts over", async (t) => {
  const lab = await open(t, `${PAUSED}0`);
  await lab.page.getByLabel("Speed").selectOption("16");
  await lab.press("Play");
  await lab.shows(".caption", /run ends here/);
  await lab.page.getByLabel("Speed").selectOption("0.25");
  await lab.press("Play");
  await lab.shows(".position", /t = [01] of/);
});

test("the scrubber and the keyboard move the stage, but typing does not", async (t) => {
  const lab = await open(t, `${PAUSED}0`);
  for (const [key, position] of [["End", 12], ["Home", 0], ["ArrowRight", 1], ["ArrowLeft", 0]]) {
    await lab.hit(key);
    assert.equal(await lab.text(".position"), `t = ${position} of 12`);
  }
  await lab.hit("+");
  assert.equal(await lab.key("speed"), "2");
  await lab.hit("Space");
  await lab.button("Pause").waitFor();
  await lab.page.getByLabel("Position").fill("44");
  assert.equal(await lab.text(".position"), "t = 12 of 12");
  await lab.page.locator("#k").press("Home");
  assert.equal(await lab.text(".position"), "t = 12 of 12");
});

test("a click erases or restores a bit, and the run is decoded again", async (t) => {
  const lab = await open(t, `${PAUSED}1&seed=4`, { deviceScaleFactor: 2 });
  const bit = await lab.page.locator(".scene .bit.recovered").first().getAttribute("data-bit");
  await lab.bit(bit).hover();
  const [, check] = (await lab.text(".hint")).match(/recovered as [01] at t = 1 by check (\d)/);
  // Without its parity bit, the check that recovered the bit is lost.
  const parity = `1.p${check}`;
  await lab.bit(parity).click();
  assert.deepEqual([await lab.state(parity), await lab.state(bit), await lab.key("erase")], ["erased", "erased", parity]);
  await lab.bit(bit).click();
  assert.deepEqual([await lab.state(bit), await lab.key("restore")], ["received", bit]);
  await lab.bit(bit).click();
  await lab.bit(parity).click();
  assert.deepEqual([await lab.state(bit), await lab.key("erase"), await lab.key("restore")], ["recovered", null, null]);
});

test("the matrix is sharp at pixel ratio 2, and linked to graph and protograph", async (t) => {
  const lab = await open(t, `${PAUSED}12`, { deviceScaleFactor: 2, viewport: { width: 1440, height: 900 } });
  const canvas = lab.page.locator("canvas");
  // The matrix lies below the fold, and is brought into view with most of the graph.
  await lab.page.evaluate(() => scrollTo(0, 200));
  const picture = () => canvas.evaluate((canvas) => canvas.toDataURL());
  const box = await canvas.boundingBox();
  const [width, height] = await canvas.evaluate((canvas) => [canvas.width, canvas.height]);
  assert.ok(Math.abs(width - 2 * box.width) <= 1 && Math.abs(height - 2 * box.height) <= 1);

  const unlit = await picture();
  await lab.bit("7.3").hover();
  await eventually(async () => assert.notEqual(await picture(), unlit));
  // H has 120 columns, and bit 3 of block 7 is the 63rd.
  await lab.page.mouse.click(box.x + (62.5 / 120) * box.width, box.y + 20);
  assert.equal((await lab.key("erase")) ?? (await lab.key("restore")), "7.3");
  assert.match(await lab.text(".hint"), /^bit 3 of block 7/);

  await lab.press("Protograph");
  assert.deepEqual([await lab.text(".matrix h2"), await lab.text(".position")], ["Base matrix", "t = 12 of 12"]);
  await canvas.hover({ position: { x: (8.5 / 24) * box.width, y: 100 } });
  await lab.shows(".hint", /^block 5: \d received/);
});

test("large k or t turns into an overview", async (t) => {
  const lab = await open(t, "#/anytime?k=1000&steps=24&trials=10&t=17&event=2");
  await lab.shows(".caption", /In round 2, .* recover \d+ bits/);
  assert.equal(await lab.page.locator("[data-bit]").count(), 0);
  assert.match(await lab.page.locator(".overview .share-unknown").getAttribute("d"), /^M/);
  await lab.page.goto(lab.site.url + "#/anytime?k=8&epsilon=0.2&steps=1000&trials=1&t=700");
  await lab.bit("700.8").waitFor();
  assert.ok((await lab.page.locator("[data-bit]").count()) < 500);
});

test("P-EXIT by iteration ends where P-EXIT by time does", async (t) => {
  const lab = await open(t, "#/anytime?epsilon=0.3&steps=40&curves=pexit&t=0");
  const ends = [];
  for (const [view, start] of [["P-EXIT by time", /t = \d+ of 40/], ["P-EXIT by iteration", /iteration \d+ of/]]) {
    await lab.press(view);
    await lab.shows(".position", start);
    await lab.press("Pause");
    const early = await lab.stage();
    await lab.hit("End");
    assert.notDeepEqual((await lab.stage())[0], early[0]);
    ends.push((await lab.text(".caption")).match(/probability (.* × 10⁻²¹), and (.*)/).slice(1));
  }
  assert.deepEqual(ends[0], ends[1]);
});

test("the paused position survives another view and a shorter run, also in the link", async (t) => {
  const lab = await open(t, `${PAUSED}8`);
  const detours = [
    () => lab.press("P-EXIT by time").then(() => lab.press("Tanner graph")),
    () => lab.type("steps", "6").then(() => lab.type("steps", "12")),
  ];
  for (const detour of detours) {
    await detour();
    await eventually(async () => assert.deepEqual([await lab.text(".position"), await lab.key("t")], ["t = 8 of 12", "8"]));
  }
  await lab.press("New seed");
  const seed = await lab.key("seed");
  await lab.hit("Space");
  await lab.button("Pause").waitFor();
  assert.equal(await lab.key("seed"), seed);
});

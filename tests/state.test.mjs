// The page used out of order: nothing outlives its settings, and nothing of the user's vanishes.

import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, open } from "./support/lab.mjs";

const has = (lab, key, value) => eventually(async () => assert.equal(await lab.key(key), value));
const MATRIX = "1 1 0 1 0 0\n0 1 1 0 1 0\n1 0 1 0 0 1\n";

test("a preset's words go after an edit, without moving the form, and can be brought back", async (t) => {
  const lab = await open(t, "#/control?preset=race-of-four-links&trials=2&t=0");
  const top = async () => (await lab.page.locator("#pole").boundingBox()).y;
  const before = await top();
  await lab.shows(".about", /state doubles/);
  await lab.type("pole", "1.2");
  assert.doesNotMatch(await lab.text(".about"), /doubles/);
  assert.equal(await top(), before);
  await lab.press("Return to the preset");
  await lab.shows(".about", /state doubles/);
});

test("cuts and erased bits come back with the steps that hold them", async (t) => {
  for (const [link, key, all, some] of [["control?cut=8,30", "cut", "8,30", "8"], ["anytime?erase=8.1,30.2", "erase", "8.1,30.2", "8.1"]]) {
    const lab = await open(t, `#/${link}&steps=40&trials=2&t=0`);
    await lab.type("steps", "5");
    await lab.shows(".news", /comes back when it fits/);
    await lab.type("steps", "20");
    await has(lab, key, some);
    await lab.type("steps", "40");
    await has(lab, key, all);
  }
});

test("an imported matrix leaves the link with its code, as do its report and values set by hand", async (t) => {
  const lab = await open(t, "#/graphs?preset=min-sum-by-layers");
  await lab.drop("secret.txt", MATRIX);
  await lab.shows(".report", /secret\.txt was read/);
  assert.ok(!(await lab.key("received")));
  await lab.drop("slip.txt", MATRIX.replace("0 1 1", "0 l 1"));
  await lab.shows(".report", /The code is unchanged/);
  await lab.page.locator("#code").selectOption("ccsds");
  await lab.hasFacts({ n: 128 });
  assert.deepEqual([await lab.key("matrix"), await lab.text(".report")], [null, ""]);
  await lab.page.locator("#code").selectOption("matrix");
  await lab.hasFacts({ n: 6 });
});

test("an overlay leaves with its axes, and comes back with them", async (t) => {
  const lab = await open(t, "#/block?code=ccsds&ebn0-db=1,2&trials=10");
  await lab.drop("mine.csv", "snr,fer\n1,0.5\n2,0.1\n", ".result");
  await lab.shows(".result .legend", /mine/);
  await lab.page.locator("#channel").selectOption("bsc");
  await lab.shows(".news", /for other axes/);
  assert.doesNotMatch(await lab.text(".result .legend"), /mine/);
  await lab.page.locator("#channel").selectOption("awgn");
  await lab.shows(".result .legend", /mine/);
});

test("a system, a preset and a step of a lesson are found as they were left", async (t) => {
  const lab = await open(t, "#/memory?preset=drag-the-degrees");
  await lab.type("p", "0.8");
  await lab.press("Interference");
  await has(lab, "system", "isi");
  await lab.press("Code design");
  await has(lab, "p", "0.8");

  await lab.go("#/anytime?preset=older-is-safer&mode=present&panel=plot&epsilon=0.21&pin=epsilon%3D0.1");
  for (const key of ["PageDown", "PageUp"]) {
    await lab.hit(key);
    assert.match(await lab.key("pin"), /epsilon=0\.1/);
  }
  await has(lab, "epsilon", "0.21");

  await lab.go("#/anytime?lesson=anytime&step=2&epsilon=0.11");
  await lab.press("Previous");
  await lab.press("Next step");
  await has(lab, "epsilon", "0.11");
});

test("the editor names its lifting, asks before it replaces shifts, and undoes every change of the code", async (t) => {
  const lab = await open(t, "#/graphs?code=wimax&stage=edit");
  await lab.shows(".caption", /lifted by Z = 24 to a code of 576 bits/);
  await lab.press("Add bit");
  await lab.shows(".caption", /would replace all shifts/);
  await has(lab, "code", "wimax");
  await lab.press("Draw new shifts");
  await lab.press("Add bit");
  await lab.type("z", "2");
  await lab.shows(".caption", /Z = 2 to a code of 50 bits/);
  for (const n of [600, 576]) {
    await lab.press("Undo");
    await lab.hasFacts({ n });
  }
  await lab.press("Undo");
  await has(lab, "code", "wimax");
});

test("a pin keeps its colour, is named in full, and cannot be replayed with other settings", async (t) => {
  const lab = await open(t, "#/block?code=ccsds&decoder=min-sum&scale=0.825&ebn0-db=3.5&trials=2000");
  const colour = (entry) => lab.page.locator(`.result .legend > ${entry} .curve`).first().getAttribute("style");
  await lab.finished();
  const first = await colour(".key");
  await lab.press("Pin");
  await lab.page.locator("#decoder").selectOption("sum-product");
  await lab.shows(".result .legend", /now: decoder = sum-product.*pinned: decoder = min-sum, [^=]+ = 0\.825/s);
  assert.equal(await colour(".pin"), first);
  assert.notEqual(await colour(".key"), first);

  const before = await lab.text(".stage h2");
  await lab.type("ebn0-db", "2,3.5");
  const title = await lab.text(".stage h2");
  assert.notEqual(title, before);
  const marker = await lab.page.locator(`.result .plot .curve[style="${first}"] .markers[d^=M]`).first().boundingBox();
  await lab.page.mouse.click(marker.x + marker.width / 2, marker.y + marker.height / 2);
  await lab.shows(".read-out", /^pinned/);
  assert.equal(await lab.text(".stage h2"), title);
});

test("a dragged threshold stops at its neighbour, and the cells follow the source", async (t) => {
  const lab = await open(t, "#/broadcast?preset=drag-the-thresholds&thresholds=-1,0,1&trials=1");
  await lab.drawn();
  const box = await lab.page.locator(".stage .plot").first().boundingBox();
  await lab.page.mouse.move(box.x + 0.55 * box.width, box.y + box.height / 2);
  await lab.page.mouse.down();
  await lab.page.mouse.move(box.x + 0.95 * box.width, box.y + box.height / 2, { steps: 12 });
  await lab.page.mouse.up();
  await has(lab, "thresholds", "-1,0.98,1");
  await lab.go("#/broadcast?preset=drag-the-thresholds&thresholds=0&source=uniform&trials=1");
  await lab.shows(".caption", /\(RSNR\) of 6\.02/);
});

test("the lower lane of the feedback lab describes its own run", async (t) => {
  const lab = await open(t, "#/feedback?trials=2&t=12");
  await lab.page.locator(".lane").last().locator("[data-bit='3.1']").hover({ force: true });
  await lab.shows(".stage .hint", /^(?!with feedback).*bit 1 of block 3/);
});

test("a text with two readings is told how it was read", async (t) => {
  const lab = await open(t, "#/block?code=ccsds&trials=10");
  await lab.type("ebn0-db", "1,5");
  await lab.shows(".field:has(#ebn0-db) .note", /two values 1 and 5; for one value, write 1\.5/);
});

test("exports are named for their content, hold no hints, and say what they lack", async (t) => {
  const lab = await open(t, `#/block?code=ccsds&ebn0-db=1,2&trials=10&t=0&pin=code%3Dhamming%26trials%3D10&overlay=${encodeURIComponent("кривая")}:1,0.5;2,0.1`);
  await lab.finished();
  await lab.page.locator('.stage button[aria-label^="Export"]').click();
  assert.doesNotMatch(await lab.saved("SVG"), /Click/);
  await lab.hit("Escape");
  await lab.press("Export Error rates");
  const [download] = await Promise.all([lab.page.waitForEvent("download"), lab.press("TikZ")]);
  assert.equal(download.suggestedFilename(), "tannerlab-block-ccsds-128-64-error-rates.tex");
  await lab.shows(".exports .error", /cannot set “кривая”/);
  const points = (await lab.saved("Points as CSV")).trim().split("\n").map((line) => line.split(",").slice(0, -3).join());
  assert.equal(new Set(points).size, points.length);
});

test("the optimiser's refusal goes with the settings that it was about", async (t) => {
  const lab = await open(t, "#/memory?preset=drag-the-degrees&rate=0.95&largest-degree=4");
  await lab.press("Optimise");
  await lab.shows(".stage", /Nothing is changed/);
  await lab.type("rate", "0.5");
  await eventually(async () => assert.doesNotMatch(await lab.text(".stage"), /Nothing is changed/));
});

test("a picture is linked in an SVG as Inkscape 1.2 needs it", async (t) => {
  const lab = await open(t, "#/broadcast");
  await lab.page.locator(".stage image").first().waitFor();
  await lab.page.locator('.stage button[aria-label^="Export"]').click();
  assert.match(await lab.saved("SVG"), /xmlns:xlink=[^]*<image [^>]*xlink:href="data:image\/png/);
});

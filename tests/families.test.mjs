import assert from "node:assert/strict";
import { test } from "node:test";
import { command, eventually, open } from "./support/lab.mjs";

const missed = (lab, state) => lab.page.locator(`.scene .bit.${state}:not([data-bit*="p"])`).count();

test("in noise, bits are shaded by confidence, wrong ones are marked, and a click flips one", async (t) => {
  const lab = await open(t, "#/anytime?preset=beliefs-harden&trials=200&t=7");
  await lab.shows(".caption", /After \d+ iterations, \d+ wrong bits? left/);
  const [, wrong] = (await lab.text(".caption")).match(/(\d+) wrong/);
  assert.equal(await missed(lab, "wrong"), Number(wrong));
  const shade = (block) =>
    lab.page.locator(`[data-bit^="${block}."] .disc`).evaluateAll((discs) => discs.slice(0, 5).reduce((sum, disc) => sum + Number(getComputedStyle(disc).fillOpacity), 0));
  assert.ok((await shade(1)) > 1.5 * (await shade(7)));

  await lab.bit("2.1").hover();
  await lab.shows(".hint", /received, now right at LLR/);
  await lab.bit("2.1").click();
  await lab.shows(".hint", /flipped, now/);
  assert.equal(await lab.key("erase"), "2.1");
  await lab.finished();
  assert.match(await lab.text(".result"), /Error rate against delay.*P-EXIT.*σ = 0\.794/s);
});

test("each family is chosen in the form, and plays on every view of the stage", async (t) => {
  const lab = await open(t, "#/anytime?k=4&trials=50&t=9");
  const pictures = new Set();
  for (const [family, theory] of [["sc-ra", true], ["ordinary-ra", true], ["sc-ldpc", true], ["toeplitz", false], ["ldpc", true]]) {
    await lab.page.locator("#family").selectOption(family);
    await lab.press("Tanner graph");
    await eventually(async () => assert.equal(await lab.page.locator('[data-bit^="9."]:not([data-bit*="p"])').count(), family === "sc-ldpc" ? 8 : 4));
    // The last family's run stays on the stage until the new one is recorded.
    const picture = await eventually(async () => {
      const shown = `${await lab.stage()}`;
      const [, unknown = 0] = (await lab.text(".caption")).match(/(\d+) unknown bit/) ?? [];
      assert.deepEqual([await missed(lab, "erased"), pictures.has(shown), `${await lab.stage()}`], [Number(unknown), false, shown], family);
      return shown;
    });
    pictures.add(picture);
    await lab.press("Protograph");
    await lab.page.locator(".scene").hover();
    await lab.press("P-EXIT by time");
    await (theory ? lab.shows(".caption", /block 1 is erased with probability/) : lab.shows(".notice", /Neither P-EXIT nor density evolution/));
  }
});

test("a combination that makes no sense is refused with the reason, until it is mended", async (t) => {
  const lab = await open(t, "#/anytime?trials=50&t=3&decoder=peeling");
  await lab.page.locator("#channel").selectOption("awgn");
  await lab.shows("#channel-error", /erases nothing: use sum-product/);
  assert.match(await lab.text(".caption"), /unknown|is known/);
  await lab.page.locator("#decoder").selectOption("sum-product");
  await lab.shows(".caption", /iteration/);
  assert.equal(await lab.key("channel"), "awgn");
});

test("elimination goes on where peeling is stuck", async (t) => {
  const lab = await open(t, "#/anytime?preset=what-peeling-loses&trials=50&t=5&event=0");
  for (let left = 40; !/sums of several checks/.test(await lab.text(".caption")); left--) {
    assert.ok(left > 0);
    await lab.press("Step");
  }
  const time = await lab.key("t");
  await lab.page.goto((await lab.url()).replace(/&event=\d+/, ""));
  await lab.shows(".caption", /No sum of checks|is known/);
  const known = await missed(lab, "recovered");
  await lab.page.locator("#decoder").selectOption("peeling");
  await lab.shows(".caption", /No usable check/);
  assert.equal(await lab.key("t"), time);
  assert.ok((await missed(lab, "recovered")) < known);
});

test("a sliding window gives bits up, and an endless pattern meets the cap", async (t) => {
  const lab = await open(t, "#/anytime?k=4&epsilon=0.6&memory=2&window=3&trials=5&t=12");
  await lab.shows(".caption", /stays at 3 blocks\. The decoder has given up \d+ older bits/);
  await lab.page.goto(lab.site.url + "#/anytime?k=2&epsilon=0.7&steps=1500&plot=window&trials=2&t=1500");
  await lab.shows(".caption", /reached its limit/);
  await lab.shows(".result", /in 2 of 2 trials the window reached its limit of 1000 blocks/);
});

test("the page and the command agree on formulas, on noise and on coupled codes", async (t) => {
  const lab = await open(t, "#/anytime?trials=1");
  for (const query of [
    "channel=static-bec&k=3&epsilon=1/3&plot=growth&trials=3000",
    "channel=awgn&family=sc-ra&k=4&trials=40",
    "channel=bsc&lifting=no-4-cycles&trials=40",
  ]) {
    await lab.page.goto(lab.site.url + `#/anytime?${query}`);
    await eventually(async () => assert.deepEqual(await lab.numbers(), command(`#/anytime?${query}`)));
  }
});

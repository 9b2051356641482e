// Presenter mode, the embedded stage and the QR code.

import assert from "node:assert/strict";
import { test } from "node:test";
import jsQR from "jsqr";
import { eventually, open } from "./support/lab.mjs";

const sizeOf = (lab, selector, property) => lab.page.locator(selector).first().evaluate((element, name) => parseFloat(getComputedStyle(element)[name]), property);
const controls = (lab) =>
  lab.page.locator(":is(button, input, select):visible").evaluateAll((all) => all.map((each) => each.ariaLabel ?? (each.id || each.textContent)));

/** What a phone reads from a picture of the screen. */
async function scan(lab) {
  await lab.page.locator(".qr").waitFor();
  const picture = (await lab.page.locator(".qr").screenshot()).toString("base64");
  const [pixels, width, height] = await lab.page.evaluate(async (picture) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(picture), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
    context.drawImage(bitmap, 0, 0);
    return [context.getImageData(0, 0, bitmap.width, bitmap.height).data, bitmap.width, bitmap.height];
  }, picture);
  return jsQR(pixels, width, height).data;
}

test("Present fills the screen with large type and thick lines, and the keys and a clicker step", async (t) => {
  const lab = await open(t, "#/anytime?trials=100&t=2");
  const look = async () => [await sizeOf(lab, ".caption", "fontSize"), await sizeOf(lab, ".scene .check", "strokeWidth")];
  const [usual, first] = [await look(), await lab.text(".caption")];
  await lab.press("Present");
  await lab.page.waitForFunction(() => document.fullscreenElement !== null);
  const large = await look();
  assert.ok(large[0] >= 1.3 * usual[0] && large[1] >= 1.9 * usual[1], `${large} against ${usual}`);
  assert.equal(await lab.page.locator(":is(.sidebar, nav, .result):visible").count(), 0);
  for (const [forward, back] of [["PageDown", "PageUp"], ["ArrowRight", "ArrowLeft"]]) {
    await lab.hit(forward);
    await lab.shows(".caption", /Block 3 arrives/);
    await lab.hit(back);
    assert.equal(await lab.text(".caption"), first);
  }
  await eventually(async () => assert.equal(await sizeOf(lab, ".presenter .tabs", "opacity"), 0));
  await lab.press("Settings");
  await lab.press("Result");
  await lab.type("k", "8");
  await lab.finished();
  await lab.hit("PageDown");
  await lab.shows(".presenter h1", /Old bits heal/);
  await lab.hit("Escape");
  await lab.page.locator(".top").waitFor();
  assert.deepEqual([await lab.key("mode"), await lab.page.evaluate(() => document.fullscreenElement)], [null, null]);
});

test("every lab fits a projector in presenter mode, with either panel or both", async (t) => {
  const lab = await open(t, "#/graphs", { reducedMotion: "reduce" });
  for (const route of await lab.routes()) {
    for (const panel of ["stage", "plot", "both"]) {
      await lab.go(`${route}?mode=present&panel=${panel}`);
      const spills = await lab.page.locator("html, .card:visible").evaluateAll((all) => all.filter((each) => each.scrollHeight > each.clientHeight + 2 || each.scrollWidth > each.clientWidth + 2).map((each) => each.className));
      assert.deepEqual(spills, [], `${route} ${panel}`);
    }
  }
});

test("the QR code leads a phone to the same state", async (t) => {
  const lab = await open(t, "#/anytime?preset=old-bits-heal&epsilon=0.4&trials=100&erase=2.1&t=4&mode=present", { colorScheme: "dark" });
  await lab.press("QR code");
  const [site, fragment] = (await scan(lab)).split("#");
  assert.equal(site, lab.site.url);
  const phone = await open(t, `#${fragment}`);
  assert.deepEqual([await phone.text(".caption"), await phone.key("mode"), await phone.key("erase")], [await lab.text(".caption"), null, "2.1"]);

  await phone.drop("long.csv", Array.from({ length: 400 }, (_, x) => `${x},0.12345`).join("\n"));
  await phone.shows(".news", /400 points/);
  await phone.press("Share");
  await phone.shows(".share", /a QR code holds 2953/);
});

test("the iframe from Share shows one stage, with only the chosen controls", async (t) => {
  let course;
  const lab = await open(t, "#/anytime?trials=1e9&t=2", { alter: (name, file) => (name === "course.html" ? course : file) });
  await lab.press("Share");
  await lab.page.locator(".choices").getByLabel("Erasure probability").check();
  course = `<!doctype html><link rel=icon href="data:,">${await lab.text(".share pre")}`;
  await lab.page.goto(`${lab.site.url}course.html`);
  const frame = { page: lab.page.frameLocator("iframe") };
  await frame.page.locator(".scene path").first().waitFor({ state: "attached" });
  assert.deepEqual(await controls(frame), ["epsilon", "ε slider", "Reset", "Back", "Play", "Step", "Position", "Speed"]);
  assert.equal(await frame.page.locator(".card:visible").count(), 1);
  assert.ok(await frame.page.locator("html").evaluate((page) => page.scrollHeight <= page.clientHeight));
  const entries = await lab.page.evaluate(() => history.length);
  await frame.page.locator("#epsilon").fill("0");
  await lab.hit("Enter");
  await eventually(async () => assert.equal(await frame.page.locator(".scene .bit.erased").count(), 0));
  assert.equal(await lab.page.evaluate(() => history.length), entries);
  assert.match(await frame.page.getByRole("link").getAttribute("href"), /^(?!.*mode=).*epsilon=0&/);
});

test("an embedded plot follows its control by itself, and an unknown control is named", async (t) => {
  const lab = await open(t, "#/block?code=hamming&trials=2000&mode=embed&controls=decoder");
  assert.deepEqual(await controls(lab), ["decoder"]);
  await lab.page.locator("#decoder").selectOption("min-sum");
  await lab.shows(".result .legend", /^(?![^]*earlier settings)[^]*min-sum/);
  await lab.page.evaluate(() => (location.hash += "&x"));
  await lab.page.evaluate(() => (location.hash = "#/block?mode=embed&controls=colour"));
  await lab.shows(".banner", /controls has “colour”, but takes transport, views, presets, run, code/);
});

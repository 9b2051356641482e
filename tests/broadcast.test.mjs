import assert from "node:assert/strict";
import { test } from "node:test";
import { command, eventually, open } from "./support/lab.mjs";

/** Drags the mouse over a plot, between two shares of its width. */
async function drag(lab, name, from, to) {
  const { x, y, width, height } = await lab.page.getByRole("img", { name, exact: true }).boundingBox();
  await lab.page.mouse.move(x + from * width, y + height / 2);
  await lab.page.mouse.down();
  await lab.page.mouse.move(x + to * width, y + height / 2, { steps: 3 });
  await lab.page.mouse.up();
}

/** A file that the browser itself has encoded: dark on the left, and transparent on the right. */
async function picture(lab, name, mimeType, width, height) {
  const url = await lab.page.evaluate(
    ([mimeType, width, height]) => {
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      Object.assign(canvas.getContext("2d"), { fillStyle: "#404040" }).fillRect(0, 0, width / 2, height);
      return canvas.toDataURL(mimeType);
    },
    [mimeType, width, height],
  );
  return { name, mimeType, buffer: Buffer.from(url.split(",")[1], "base64") };
}

/** The size of the original, and its first and last grey. */
const original = (lab) =>
  lab.page.locator(".original image").first().evaluate(async (shown) => {
    const image = Object.assign(new Image(), { src: shown.getAttribute("href") });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return [image.width, image.height, data[0], data.at(-2)];
  });

test("the receivers show a cliff and a staircase, and a dragged cliff loses quality", async (t) => {
  const lab = await open(t, "#/broadcast?preset=cliff-stairs-and-slope&t=1");
  await lab.shows(".caption", /Single layer: the quality falls off a cliff at 12\.7 dB/);
  const widths = await lab.page.locator(".stage image").evaluateAll((images) => images.map((image) => image.getBoundingClientRect().width));
  assert.ok(widths.length >= 6 && Math.min(...widths) > 150, `${widths}`);
  await lab.shows(".matrix", /Superposition[^\n]*3\.60\nHybrid[^\n]*4\.11/);
  await lab.press("Step");
  await lab.shows(".caption", /rises in steps\. Its 29 layers/);
  assert.deepEqual(await lab.numbers(), command(await lab.url()).slice(0, 1500));
  await lab.press("Layers");
  await lab.shows(".caption", /of all receivers gives 3\.21 dB/);
  await drag(lab, "Quality at each receiver", 0.5, 0.75);
  await lab.shows(".caption", /of all receivers gives [01]\.\d\d dB/);
  assert.equal(await lab.key("tuning"), "hand");
});

test("the residual shrinks, a flipped bit does its damage, and a threshold can be dragged", async (t) => {
  const lab = await open(t, "#/broadcast?preset=residual-shrinks&trials=3&t=12");
  await lab.shows(".caption", /At 3 bits\/sample, the reconstruction SNR is 1[56]\.\d\d dB/);
  await lab.finished();
  assert.deepEqual(await lab.numbers(), command(await lab.url()));
  await lab.press("Index error");
  await lab.shows(".caption", /changes 23 samples with a feed-forward encoder\. With a recursive one it changes \d{4}\./);
  await lab.press("Cells");
  await lab.shows(".caption", /8 cells have an entropy of 2\.17 bits, and a reconstruction SNR \(RSNR\) of 11\.54 dB/);
  await drag(lab, "The cells", 0.585, 0.54);
  assert.match(await lab.key("thresholds"), /^-2\.66,-1\.61,-0\.66,(?!0\.28,)[^,]+,1\.22,/);
  await lab.shows(".caption", /\(RSNR\) of (?!11\.54)/);
});

test("planes emerge on a good channel, and an early failure spreads", async (t) => {
  const lab = await open(t, "#/broadcast?preset=planes-emerge&samples=3000&snrs=0,3&esn0-db=4&trials=2&t=3");
  await lab.shows(".caption", /plane 3 has 0 wrong bits/);
  await lab.finished();
  assert.deepEqual(await lab.numbers(), command(await lab.url()));
  await lab.go("#/broadcast?preset=planes-emerge&samples=3000&snrs=0&esn0-db=-1&trials=1&t=2&event=0");
  await lab.shows(".caption", /That prior rests on \d+ wrong bits of earlier planes/);
});

test("an own picture is scaled down, stays out of links, and outlives a file that is no picture", async (t) => {
  const lab = await open(t, "#/broadcast?preset=two-pictures&side=64&crossovers=0.02&trials=1");
  const pick = (file) => lab.page.locator("#picture").setInputFiles(file);
  await lab.shows(".caption", /joint coding has a PSNR of \d+\.\d\d dB.* separate coding has \d+\.\d\d dB/);
  await lab.finished();
  assert.deepEqual(await lab.numbers(), command(await lab.url()));

  await pick(await picture(lab, "<i>wide.png", "image/png", 3000, 600));
  await lab.page.getByText("<i>wide.png is scaled down from 3000 × 600 to 512 × 102").waitFor();
  await eventually(async () => assert.deepEqual(await original(lab), [512, 102, 64, 255]));
  await pick(await picture(lab, "odd.jpg", "image/jpeg", 33, 17));
  await eventually(async () => assert.deepEqual((await original(lab)).slice(0, 2), [33, 17]));
  assert.equal(await lab.key("picture"), null);
  await lab.press("Copy link");
  await lab.shows(".banner", /Your picture does not go into a link/);
  const [banner, tabs] = await Promise.all([".banner", "main .tabs"].map((selector) => lab.page.locator(selector).first().boundingBox()));
  assert.ok(banner.y + banner.height <= tabs.y, "the notice covers the tabs");
  await lab.press("Dismiss");
  assert.equal(await lab.page.locator(".banner").count(), 0);
  assert.ok(await lab.page.getByLabel("Your own picture").isVisible());

  await pick({ name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("1 2 3") });
  await lab.page.getByText("notes.txt is no PNG or JPEG picture").waitFor();
  await lab.drop("empty.png", "");
  await lab.page.getByText("empty.png is no PNG or JPEG picture").waitFor();
  await lab.refresh();
  await eventually(async () => assert.deepEqual((await original(lab)).slice(0, 2), [33, 17]));

  await lab.press("Remove the picture");
  await eventually(async () => assert.deepEqual((await original(lab)).slice(0, 2), [64, 64]));
});

test("a large picture shows its compressed form and its progress, and then both chains", async (t) => {
  const lab = await open(t, "#/broadcast?system=picture&side=512&curves=theory");
  await lab.shows(".caption", /Compression alone leaves a PSNR of \d\d\.\d\d dB/);
  await lab.page.waitForFunction(() => document.querySelector("progress.busy")?.position > 0);
  await lab.shows(".stage", /Joint: .*Separate: /s);
  await lab.shows(".original", /512 × 512 pixels/);
  assert.equal(await lab.page.locator("progress.busy").count(), 0);
});

test("every preset opens, and each view says something", async (t) => {
  const lab = await open(t, "#/broadcast?trials=1", { reducedMotion: "reduce" });
  for (const preset of await lab.page.locator("#preset optgroup option").evaluateAll((options) => options.map((option) => option.value))) {
    await lab.go(`#/broadcast?preset=${preset}&k=200&interleaver=256&samples=300&side=32&trials=1&curves=theory`);
    assert.doesNotMatch(await lab.page.locator("main").innerText(), /NaN|\binf\b/, preset);
    assert.match(await lab.text(".caption"), /\d/, preset);
  }
});

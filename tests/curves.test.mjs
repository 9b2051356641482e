import assert from "node:assert/strict";
import { test } from "node:test";
import { command, eventually, open } from "./support/lab.mjs";

test("dragging the channel opens and closes the tunnel at the threshold", async (t) => {
  const lab = await open(t, "#/exit?preset=exit-tunnel&t=0");
  await lab.shows(".thresholds tbody", /(0\.4294\s+0\.5000\s+0\.0706[^]*){3}/);
  await lab.shows(".stage .legend", /simulated frame/);
  for (const [epsilon, sentence] of [["0.428", /tunnel is open\. Decoding succeeds/], ["0.43", /tunnel is closed\. Decoding stalls/]]) {
    await lab.page.getByLabel("ε slider").fill(epsilon);
    await lab.shows(".caption", sentence);
  }
});

test("the densities drift above σ = 0.881 and stall below it", async (t) => {
  const lab = await open(t, "#/exit?preset=densities-drift&t=0");
  await lab.shows(".caption", /Decoding succeeds/);
  await lab.type("ebn0-db", "1.05");
  await lab.shows(".caption", /stuck/);
  await lab.shows(".thresholds tbody", /density evolution\s+0\.5000\s+0\.88(0[5-9]|1[0-4])/);
});

test("a window slides along a coupled chain", async (t) => {
  const lab = await open(t, "#/exit?preset=sliding-window&t=0&event=0");
  await lab.shows(".caption", /0 of 30 positions.*window covers positions 1 to 12/);
  await lab.hit("End");
  await lab.shows(".caption", /30 of 30 positions.*Decoding succeeds/);
});

for (const query of ["code=ccsds&ebn0-db=1:1:3", "code=ar4ja&channel=bsc&crossover=0.09&decoder=min-sum&schedule=layered"]) {
  test(`the workers give the command's numbers at ${query}`, async (t) => {
    const lab = await open(t, `#/block?${query}&frame-errors=20&trials=500&t=0`, { cores: 3 });
    await lab.finished();
    assert.deepEqual(await lab.numbers(), command(await lab.url()));
  });
}

test("a click on a point replays frames that failed there", async (t) => {
  const lab = await open(t, "#/block?code=ccsds&ebn0-db=1:1:3&frame-errors=10&t=0");
  await lab.finished();
  assert.match(await lab.text(".result .legend"), /FER[^]*BER[^]*uncoded BER[^]*capacity limit: 0\.187 dB/);
  const { x, y, width, height } = await lab.page.locator(".result .plot .markers").last().boundingBox();
  await lab.page.mouse.click(x + width - 3, y + height - 3);
  const frames = new Set();
  for (let replay = 0; replay < 2; replay++) {
    await lab.shows(".stage h2", /^Frame \d+ at Eb\/N0 = 3 dB/);
    await lab.button("Pause").waitFor();
    await lab.hit("End");
    await lab.shows(".caption", /limit is reached|not the one that was sent/);
    frames.add(await lab.key("frame"));
    await lab.press("Next failed frame");
  }
  assert.equal(frames.size, 2);
});

test("a code with no information says so instead of simulating", async (t) => {
  const lab = await open(t, "#/block?code=protograph&base=1,0;0,1");
  await lab.shows(".result", /Nothing can be simulated.*k = 0/);
  await lab.press("Run");
  await lab.finished();
});

for (const route of ["graphs", "exit", "block"]) {
  test(`every preset and every code of the catalogue draws in the ${route} lab`, async (t) => {
    const lab = await open(t, `#/${route}`, { viewport: { width: 1100, height: 720 } });
    for (const menu of ["#preset", "#code"]) {
      const values = await lab.page.locator(`${menu} option`).evaluateAll((options) => options.map((option) => option.value));
      for (const value of values.filter((value) => !["", "matrix"].includes(value))) {
        await lab.page.locator(menu).selectOption(value);
        await eventually(async () => assert.doesNotMatch(await lab.text(".stage"), /…$/m, value));
        assert.doesNotMatch(await lab.page.locator("main").innerHTML(), /NaN/, value);
        assert.equal(await lab.page.getByRole("alert").count(), 0, value);
      }
    }
    await lab.page.setViewportSize({ width: 360, height: 740 });
    await eventually(async () => assert.equal(await lab.page.evaluate(() => document.documentElement.scrollWidth), 360));
  });
}

test("the chart does not claim that a code with bits of degree 1 fails", async (t) => {
  const lab = await open(t, "#/exit?code=nr-bg2&channel=bec&t=0");
  await lab.shows(".caption", /degree 1.*even if decoding succeeds/);
});

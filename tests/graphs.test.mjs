import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, open } from "./support/lab.mjs";

test("clicks on the graph and on the matrix edit the code, and Undo takes them back", async (t) => {
  const lab = await open(t, "#/graphs?preset=edit-a-graph", { deviceScaleFactor: 2 });
  await lab.hasFacts({ n: 7, m: 3, edges: 12, rank: 3, k: 4, girth: 4 });
  await lab.clickNode("bit", 7);
  await lab.clickNode("check", 1);
  await eventually(async () => assert.match(await lab.key("base"), /^1,1,0,1,1,0,1;/));
  await lab.page.locator("canvas").click({ position: { x: 5, y: 5 } });
  await eventually(async () => assert.match(await lab.key("base"), /^0,1,0,1,1,0,1;/));
  await lab.press("Parallel edge");
  await lab.clickNode("check", 1);
  await lab.clickNode("bit", 2);
  await lab.hasFacts({ n: 14, edges: 26 });
  await lab.press("Puncture");
  await lab.clickNode("bit", 3);
  await lab.press("Add bit");
  await lab.hasFacts({ n: 16, sent: 14 });
  await lab.press("Delete");
  await lab.clickNode("bit", 1);
  await eventually(async () => assert.equal(await lab.key("punctured"), "2"));
  for (let edit = 0; edit < 6; edit++) await lab.press("Undo");
  await lab.hasFacts({ n: 7, edges: 12, sent: 7 });
  assert.ok(await lab.button("Undo").isDisabled());
  assert.match(await lab.button("Undo").getAttribute("data-tip"), /has not been changed/);
});

test("lifting copies, sorts and permutes, also for a code of the catalogue", async (t) => {
  const lab = await open(t, "#/graphs?preset=copy-and-permute&t=0&event=0");
  const places = () => lab.page.locator(".copy").evaluateAll((nodes) => new Set(nodes.map((node) => node.getAttribute("d"))).size);
  await eventually(async () => assert.equal(await places(), 3));
  await lab.press("Step");
  assert.equal(await places(), 12);
  await lab.hit("End");
  await lab.shows(".caption", /lifted graph has 12 bits and 8 checks/);
  await lab.page.locator("#code").selectOption("ar4ja");
  await lab.press("Lift its protograph by Z = 4");
  await lab.hasFacts({ n: 20, m: 12, sent: 16 });
});

test("a node's shortest cycles light up, and PEG has longer ones than chance", async (t) => {
  // Only a wide stage has room for the numbers of 48 bits.
  const lab = await open(t, "#/graphs?preset=peg-avoids-short-cycles", { viewport: { width: 1760, height: 720 } });
  await lab.shows(".caption", /Bit 1 lies on \d+ cycles? of length 6/);
  await lab.hasFacts({ girth: 6 });
  await lab.clickNode("check", 3);
  await lab.shows(".caption", /^Check 3 lies on/);
  await lab.page.locator("#method").selectOption("random");
  await lab.hasFacts({ girth: 4 });
});

for (const decoder of ["sum-product", "min-sum&scale=0.8", "sum-product&schedule=layered"]) {
  test(`each formula of ${decoder} works out with the numbers that it shows`, async (t) => {
    const lab = await open(t, `#/graphs?preset=messages-mend-errors&decoder=${decoder}&edge=2&t=0&event=0`);
    for (let step = 0; step < 4; step++) {
      await lab.press("Step");
      const [terms, result] = (await lab.text(".formula")).replaceAll("−", "-").split(" = ");
      const code = terms.replace(/[·×]/g, "*").replace("2 atanh", "2*atanh").replaceAll(")(", ")*(").replace(/(a?tanh|min)/g, "Math.$1");
      // Each number is rounded to two decimals.
      assert.ok(Math.abs(eval(code) - Number(result)) < 0.02, `${terms} = ${result}`);
      assert.ok((await lab.page.locator(".traveller").count()) > 0);
    }
    await lab.hit("End");
    await lab.shows(".caption", /codeword is found/);
  });
}

test("a received value can be set, and is kept in the link", async (t) => {
  const lab = await open(t, "#/graphs?code=hamming&codeword=zero&ebn0-db=12&t=0&event=0");
  await lab.shows(".caption", /0 bits wrong/);
  await lab.clickNode("bit", 4);
  await lab.type("llr", "-1,5");
  await lab.shows(".caption", /1 bit wrong, 3 checks not satisfied/);
  assert.equal(await lab.key("received"), "4:-1.5");
  await lab.type("llr", "much");
  await lab.shows(".inspector .error", /“4:much”/);
  await lab.press("Restore");
  await lab.shows(".caption", /0 bits wrong/);
});

test("peeling ends in a stopping set, which restoring one bit dissolves", async (t) => {
  const lab = await open(t, "#/graphs?code=hamming&decoder=peeling&epsilon=0&t=0");
  for (const bit of [1, 2, 3]) await lab.clickNode("bit", bit);
  await lab.shows(".caption", /the 3 highlighted bits form a stopping set/);
  await lab.clickNode("bit", 2);
  await lab.shows(".caption", /Every bit is known/);
});

test("a code of 64800 bits decodes, and zooms and pans down to single bits", async (t) => {
  const lab = await open(t, "#/graphs?preset=long-code&t=0&event=2");
  await lab.hasFacts({ n: 64800, k: 32400 });
  assert.equal(await lab.page.locator(".tanner text.inside").count(), 0);
  const { x, y } = await lab.page.locator(".tanner").boundingBox();
  const pointed = async () => {
    await lab.page.mouse.move(x + 300, y + 60);
    await lab.page.mouse.move(x + 301, y + 61);
    return lab.text(".hint");
  };
  await pointed();
  await eventually(async () => {
    await lab.page.mouse.wheel(0, -120);
    assert.ok((await lab.page.locator(".tanner text.inside").count()) > 50);
  });
  const before = await pointed();
  await lab.page.mouse.down();
  await lab.page.mouse.move(x + 100, y + 61, { steps: 4 });
  await lab.page.mouse.up();
  await eventually(async () => assert.notEqual(await pointed(), before));
  assert.equal(await lab.key("bit"), null);
  await lab.press("Fit the graph");
  await lab.hit("End");
  await lab.shows(".caption", /codeword is found/);
});

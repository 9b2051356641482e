import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, open } from "./support/lab.mjs";

const ALIST = "5 3\n2 3\n1 2 2 2 1\n3 2 3\n1 0\n1 2\n1 3\n2 3\n3 0\n1 2 3\n2 4 0\n3 4 5\n";

async function start(t, options) {
  const lab = await open(t, "#/graphs?code=hamming&stage=graph", options);
  await lab.page.getByText("Import or export").click();
  return lab;
}

const pick = (lab, name, content) => lab.page.getByLabel("Import a file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

test("a picked file is told by its content, survives a reload and goes to all three labs", async (t) => {
  const lab = await start(t);
  await pick(lab, "<b>mine.qc", Buffer.from(`\ufeff${ALIST.replaceAll("\n", "\r\n")}`, "utf16le"));
  await lab.shows(".report", /<b>mine\.qc was read as alist, 3 × 5/);
  assert.equal(await lab.saved("Export alist"), ALIST);
  assert.match(await lab.saved("Export qc"), /^5 3 1\n\n0 0 0 -1 -1\n/);
  assert.match(await lab.saved("Export mtx"), /^%%MatrixMarket.*\n3 5 8\n1 1 1\n/);
  await lab.refresh();
  await lab.hasFacts({ n: 5, m: 3, edges: 8 });
  await lab.visit("#/exit");
  await lab.shows(".thresholds .subtitle", /\(<b>mine\.qc\)/);
  await lab.visit("#/block");
  await lab.shows(".result .legend", /<b>mine\.qc, sum-product/);
  await lab.finished();
});

test("a dropped transposed matrix says so, and can be switched back", async (t) => {
  const lab = await start(t);
  await lab.drop("tall.csv", "1,0,0\n1,1,0\n1,0,1\n0,1,1\n0,0,1\n");
  await lab.shows(".report", /was transposed/);
  await lab.hasFacts({ n: 5, m: 3 });
  await lab.press("Transpose");
  await lab.hasFacts({ n: 3, m: 5, k: 0 });
  await lab.press("Decode");
  await lab.shows(".notice", /carries no information/);
  await lab.page.locator("#code").selectOption("hamming");
  await lab.shows(".report", /^$/);
});

test("a pasted table of shifts takes a lifting size", async (t) => {
  const lab = await start(t, { permissions: ["clipboard-read", "clipboard-write"] });
  await lab.page.evaluate(() => navigator.clipboard.writeText("0\t1\t-1\t0\n2\t-1\t0\t0\n"));
  await lab.hit("Control+v");
  await lab.shows(".report", /No lifting size/);
  await lab.type("file-z", "5");
  await lab.hasFacts({ n: 20, m: 10, edges: 30 });
});

test("a broken file gets its line, and the code stays", async (t) => {
  const lab = await start(t);
  for (const [text, message] of [
    [ALIST.slice(0, 32), /line 6: the file ends here/],
    [ALIST.replace("1 3\n", "1 4\n"), /line 7: row 4 is outside 1 to 3/],
    ["1000000000 500000000\n3 6\n", /line 1: the matrix has 1000000000 columns/],
  ]) {
    await lab.page.getByLabel("Paste a matrix").fill(text);
    await lab.press("Import the text");
    await lab.shows(".report.error", message);
    await lab.hasFacts({ n: 7, m: 3 });
  }
});

test("a code too large for a link survives a reload, and travels in a saved experiment", async (t) => {
  const lab = await start(t);
  await lab.page.locator("#code").selectOption("degrees");
  await lab.type("n", "12000");
  await pick(lab, "large.alist", await lab.saved("Export alist"));
  await eventually(async () => assert.match(await lab.url(), /too-large$/));
  await lab.refresh();
  await lab.hasFacts({ n: 12000, edges: 36000 });
  await lab.press("Copy link");
  const file = await lab.saved("Save it in a file");

  const other = await open(t, (await lab.url()).replace(/^[^#]*/, ""));
  await other.shows(".banner", /too large to travel in a link/);
  await other.page.getByText("Import or export").click();
  await pick(other, "saved.json", file);
  await other.hasFacts({ n: 12000, edges: 36000 });
});

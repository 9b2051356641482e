import assert from "node:assert/strict";
import { test } from "node:test";
import { command, eventually, open } from "./support/lab.mjs";

/** The captions from the present frame until one matches. */
async function story(lab, last) {
  const sentences = [await lab.text(".caption")];
  while (!last.test(sentences.at(-1))) {
    assert.ok(sentences.length < 60, sentences.join("\n"));
    await lab.press("Step");
    sentences.push(await lab.text(".caption"));
  }
  return sentences.join(" ");
}

test("the tree lab opens on a running search that fits a projector", async (t) => {
  const lab = await open(t, "#/tree");
  await lab.shows(".position", /t = ([7-9]|10) of 10/);
  assert.doesNotMatch(await lab.text(".result .legend"), /sequential/);
  const { y, height } = await lab.page.locator(".stage").boundingBox();
  assert.ok(y + height <= 720);
});

test("both decoders back up, and end on the correct path", async (t) => {
  for (const [search, moves] of [["stack", /backs up/], ["fano", /backs up.*lowers the threshold.*Forward/s]]) {
    const lab = await open(t, `#/tree?search=${search}&trials=10&t=4`);
    await lab.shows(".position", /t = 4/);
    assert.match(await story(lab, search === "stack" ? /reaches step 5/ : /lowers the threshold/) + (await story(lab, /Forward|reaches/)), moves);
    await lab.hit("End");
    await lab.shows(".caption", /the correct path\. The run ends here/);
  }
});

test("a click flips a received bit, and the bias changes the search", async (t) => {
  const lab = await open(t, "#/tree?trials=10&t=5");
  await lab.shows(".position", /t = 5/);
  const [digit, before] = [await lab.bit("2.1").textContent(), await lab.text(".paths")];
  await lab.bit("2.1").click();
  await eventually(async () => assert.notEqual(await lab.text(".paths"), before));
  await eventually(async () => assert.equal(await lab.key("flip"), "2.1"));
  await lab.refresh();
  await eventually(async () => assert.equal(await lab.bit("2.1").textContent(), digit === "0" ? "1" : "0"));
  const flipped = await lab.text(".paths");
  await lab.type("bias", "0.6");
  await eventually(async () => assert.notEqual(await lab.text(".paths"), flipped));
});

test("the top row of the stack is the one that the next step expands, also in a tie", async (t) => {
  const lab = await open(t, "#/tree?preset=tree-on-erasures&trials=1&t=4&event=0");
  const rows = () => lab.page.locator(".paths tbody tr").allTextContents();
  await lab.shows(".caption", /Step 4 arrives/);
  const [top, second] = await rows();
  assert.equal(top.slice(-5), second.slice(-5));
  await lab.press("Step");
  await lab.shows(".caption", /is extended/);
  const after = await rows();
  assert.deepEqual([after.includes(top), after.includes(second)], [false, true]);
});

test("a capped step is reported, and the plot has the numbers of the command", async (t) => {
  const lab = await open(t, "#/tree?bias=1&cap=2&trials=300&t=10");
  await lab.shows(".caption", /the computation limit is reached/);
  await lab.finished();
  await lab.shows(".result", /reached the limit on computation/);
  assert.deepEqual(await lab.numbers(), command(await lab.url()));
});

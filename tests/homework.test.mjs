// From a lecturer's questions to a student's answers, and back to a table of marks.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { eventually, open, printed } from "./support/lab.mjs";

const sample = (name) => readFileSync(new URL(`../crates/lesson/tests/formats/${name}`, import.meta.url), "utf8");
const fragmentOf = (link) => `#${link.trim().split("#")[1]}`;
const LESSON = fragmentOf(sample("lesson-link-1.txt"));
const ERRORS = "Frame errors at 1 dB";

/** The frame errors that the command counts for a seed. */
function frameErrors(seed) {
  const csv = printed(`#/block?v=2&code=hamming&ebn0-db=0:1:2&trials=200&seed=${seed}`, "--format", "csv");
  const [header, , row] = csv.split("\n").map((line) => line.split(","));
  return row[header.indexOf("frame_errors")];
}

async function enter(lab, label, text) {
  await lab.page.getByLabel(label).first().fill(text);
  await lab.hit("Enter");
}

const file = (name, text) => ({ name, mimeType: "application/json", buffer: Buffer.from(text) });

test("a student answers their own instance, and the lecturer marks the class and exports it", async (t) => {
  const lecturer = await open(t, "#/graphs");
  await lecturer.drop("week.md", sample("lesson-2.md"));
  await lecturer.press("Pass this lesson on");
  const student = await open(t, fragmentOf(await lecturer.text(".errands pre")));
  await lecturer.hit("Escape");

  await enter(student, "Rate", "0.5");
  await student.shows(".prose", /Not yet: it is not within ±1 %/);
  await enter(student, "Rate", "4/7");
  await student.shows(".prose", /Right/);
  await enter(student, "Gain", "1,500");
  await student.shows(".prose", /write 1\.500 or 1500/);
  await enter(student, "Gain", "−1,45 dB");
  await student.page.getByLabel("Why?").fill("=1+1 <b>bold</b>");
  await student.press("Show the answer");
  await student.shows(".truth", /^True value: 0\.571429/);
  await student.press("Next step");
  assert.ok(await student.page.getByLabel(ERRORS).isDisabled());
  await enter(student, "Your name", "Ada Lovelace");
  await eventually(async () => assert.equal(await student.key("seed"), "45177"));
  await enter(student, ERRORS, frameErrors(45177));
  await student.shows(".prose", /Right/);
  await student.type("trials", "300");

  await student.page.goto("about:blank");
  await student.page.goto(student.site.url + LESSON);
  await eventually(async () => assert.equal(await student.page.getByLabel("Rate", { exact: true }).inputValue(), "4/7"));
  await student.press("Next step");
  await eventually(async () => assert.equal(await student.key("trials"), "300"));
  await student.press("Hand in");
  await student.shows(".errands :popover-open", /answered: 4 of 4[^]*not a secure exam/);
  const [saved, link] = [await student.saved("Save my answers"), await student.text(".errands pre")];

  await lecturer.drop("ada.json", saved);
  await lecturer.page.getByLabel("Add files of answers").setInputFiles([file("zoe.json", sample("answers-1.json")), file("cut.json", saved.slice(0, 99))]);
  await lecturer.page.getByLabel("Or paste any text with links").fill(`Here it is: ${link}.`);
  await lecturer.press("Add the links");
  await lecturer.shows(".marking", /not a secure exam[^]*cut\.json: the JSON is broken[^]*1 exact duplicate[^]*2 submissions[^]*=1\+1 <b>bold<\/b>/);
  assert.doesNotMatch(await lecturer.text(".marking"), /true value/);
  await lecturer.press("Mark the numbers");
  await lecturer.shows(".marking tbody", /Ada Lovelace\s+3 of 3[^]*Zoë Müller\s+1 of 3/);
  assert.match(await lecturer.page.locator(".marking tbody tr:first-child a").last().getAttribute("href"), /^#\/block\?(?=.*seed=45177)(?=.*trials=300)/);
  const csv = await lecturer.saved("Export CSV");
  assert.match(csv, /\nAda Lovelace,45177,3,3,,ada\.json,4\/7,0\.571429,right,.*,'=1\+1 <b>bold<\/b>,/);
  assert.match(csv, new RegExp(`\\nZoë Müller,654284,1,3,[^]*,30,${frameErrors(654284)},wrong,`));
});

test("a link of answers waits for the lesson, and a student goes on from it", async (t) => {
  const lab = await open(t, fragmentOf(sample("answers-link-1.txt")));
  await lab.shows(".marking", /open your file of this lesson[^]*Zoë Müller/);
  assert.equal(await lab.key("answers"), null);
  await lab.drop("week.md", sample("lesson-2.md"));
  await lab.press("Go on with this work");
  await eventually(async () => assert.equal(await lab.page.getByLabel("Why?").inputValue(), "Three checks,\nseven bits."));
  await lab.press("Next step");
  await lab.shows(".instance", /seed 654284/);

  await lab.page.getByText("All settings").click();
  await lab.type("seed", "5");
  await lab.shows(".instance", /does not show your instance/);
  await enter(lab, "Your name", "Ada Lovelace");
  await lab.shows(".instance", /answer again in step 2[^]*seed 45177/);

  await lab.press("Hand in");
  lab.page.once("dialog", (dialog) => dialog.accept());
  await lab.press("Delete my work");
  await eventually(async () => assert.equal(await lab.page.getByLabel("Why?").inputValue(), ""));
  assert.deepEqual(await lab.page.evaluate(() => Object.keys(localStorage)), ["tannerlab-lesson"]);
});

test("where the browser stores nothing, the student is told and can still hand in", async (t) => {
  const before = () => (Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); });
  const lab = await open(t, LESSON, { before });
  await enter(lab, "Rate", "0.57");
  await lab.shows(".lesson", /does not keep your work/);
  await lab.press("Hand in");
  await enter(lab, "Your name", "Ada");
  assert.equal(JSON.parse(await lab.saved("Save my answers")).steps[0].answers.Rate, "0.57");
});

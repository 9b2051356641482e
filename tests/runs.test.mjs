// From the page to the command, and back.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { BINARIES, command, eventually, open } from "./support/lab.mjs";

/** A folder in which a shell has the command. */
function terminal(t) {
  const cwd = mkdtempSync(join(tmpdir(), "tannerlab-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  const env = { ...process.env, PATH: BINARIES + delimiter + process.env.PATH };
  return { run: (lines) => execFileSync("sh", ["-ec", lines], { cwd, env, stdio: "pipe" }), path: (name) => join(cwd, name) };
}

async function commands(lab) {
  await lab.press("Command");
  await lab.page.locator(".popover pre").first().waitFor();
  return lab.page.locator(".popover pre").allInnerTexts();
}

const pick = (lab, paths) => lab.page.getByLabel("Open the result").setInputFiles(paths);

test("the page's commands give its numbers, whole or in shards, and their files open in any lab", async (t) => {
  const shell = terminal(t);
  const lab = await open(t, "#/block?code=ccsds&ebn0-db=1:1:3&decoder=min-sum&frame-errors=40&trials=9000&t=0", {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await lab.finished();
  const [numbers, [whole, shards]] = [await lab.numbers(), await commands(lab)];
  await lab.press("Copy the command");
  assert.equal(await lab.page.evaluate(() => navigator.clipboard.readText()), whole);
  shell.run(whole);
  const result = readFileSync(shell.path("result.json"), "utf8");
  shell.run(shards);
  assert.equal(readFileSync(shell.path("result.json"), "utf8"), result);

  const other = await open(t, "#/exit");
  await commands(other);
  await pick(other, shell.path("shard-2.json"));
  await other.shows(".banner", /shard 1\/2 is missing/);
  await pick(other, ["shard-2.json", "shard-1.json"].map(shell.path));
  await other.shows(".news", /2 shards are merged/);
  await other.finished();
  assert.deepEqual([await other.numbers(), await other.page.locator(".banner").count()], [numbers, 0]);
});

test("a dropped result shows its own counts, without simulating again", async (t) => {
  const shell = terminal(t);
  shell.run("tannerlab anytime --k 3 --trials 500 --curves simulation --format json > result.json");
  const result = JSON.parse(readFileSync(shell.path("result.json"), "utf8"));
  // No browser could make these counts in time.
  const [tally] = result.tallies;
  result.experiment.parameters = { ...result.experiment.parameters, trials: "1e9", kernel: "scalar" };
  result.tallies = [{ ...tally, trials: 1e9, sums: tally.sums.map((sum) => sum * 2e6), squares: tally.squares.map((sum) => sum * 2e6) }];
  const lab = await open(t, "#/block?code=hamming&trials=10");
  await lab.drop("<i>deep.json", JSON.stringify(result));
  await lab.shows(".news", /<i>deep\.json is open/);
  await lab.shows(".run p", /^Done: 1\s000\s000\s000 trials/);
  const rates = (rows) => rows.map((row) => row[1].toPrecision(12));
  assert.deepEqual(rates(await lab.numbers()), rates(command(shell.path("result.json"))));

  result.tallies[0].sums.pop();
  await lab.drop("cut.json", JSON.stringify(result));
  await lab.shows(".banner", /cut\.json: its counts are damaged/);
  await lab.shows(".run p", /^Done: 1\s000\s000\s000 trials/);
});

test("a checkpoint opens where it was interrupted, and Run goes on", async (t) => {
  const shell = terminal(t);
  shell.run("timeout --preserve-status 1 tannerlab anytime --trials 1e9 --threads 1 --checkpoint saved.json || test $? = 130");
  const [[{ trials }]] = JSON.parse(readFileSync(shell.path("saved.json"), "utf8")).pieces;
  const lab = await open(t, "#/graphs");
  await commands(lab);
  await pick(lab, shell.path("saved.json"));
  await lab.shows(".run p", /^Stopped at/);
  assert.equal(await lab.trialsDone(), trials);
  await lab.press("Run");
  await eventually(async () => assert.ok((await lab.trialsDone()) > trials));
});

test("the command for an imported matrix runs its saved file", async (t) => {
  const shell = terminal(t);
  const lab = await open(t, "#/block?ebn0-db=2&trials=700");
  await lab.drop("mine.csv", "1,1,0,1,0,0\n0,1,1,0,1,0\n1,0,1,0,0,1\n");
  await lab.shows(".report", /3 × 6/);
  await lab.press("Run");
  await lab.finished();
  const [numbers, [whole]] = [await lab.numbers(), await commands(lab)];
  writeFileSync(shell.path("tannerlab-block-mine-csv-experiment.json"), await lab.saved("Save it first"));
  shell.run(whole);
  assert.deepEqual(command(shell.path("result.json")), numbers);
});

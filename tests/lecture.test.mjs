// A short form of `scripts/stress-lecture.mjs`.

import assert from "node:assert/strict";
import { test } from "node:test";
import { tour } from "../scripts/lecture.mjs";
import { watchMemory, watchWorkers } from "../scripts/memory.mjs";
import { open } from "./support/lab.mjs";

test("going from lab to lab in mid-run leaves no workers, nodes or listeners behind", async (t) => {
  const { page } = await open(t, "#/anytime", { alter: watchWorkers, before: watchMemory });
  const first = await tour(page, 0, 200);
  await tour(page, 1, 200);
  const last = await tour(page, 2, 200);
  const report = JSON.stringify([first, last]);
  assert.ok(last.workers <= 2, report);
  for (const kind of ["nodes", "listeners"]) assert.ok(last[kind] <= 1.1 * first[kind], report);
});

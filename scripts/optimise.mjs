// Runs wasm-opt on each module. That takes a minute, so the last result of each is kept in `target/`.

import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

/** A kernel's inner loop is a function of its own, so that a browser finds registers for it. It must stay so. */
const FOR_SPEED = ["-O3", "--one-caller-inline-max-function-size", "100"];

/** What the compiler uses, and so all that the optimiser may. */
const FEATURES = ["simd", "bulk-memory", "nontrapping-float-to-int", "reference-types", "multivalue"].map((name) => `--enable-${name}`);

/** Inlining makes a file smaller, but larger once it is gzipped. */
const FOR_SIZE = ["-Oz", "--skip-pass=inlining-optimizing", "--low-memory-unused", "--reorder-functions-by-name"];

/**
 * @param {string} site
 * @param {string} name
 */
async function optimiseOne(site, name) {
  const [path, folder] = [join(site, name), join("target", "optimised", name)];
  const flags = [...(name === "worker_bg.wasm" ? FOR_SPEED : FOR_SIZE), "--strip-debug", "--strip-producers", ...FEATURES];
  const kept = join(folder, createHash("sha256").update(readFileSync(path)).update(`${flags}`).digest("hex"));
  if (existsSync(kept)) return copyFileSync(kept, path);
  await promisify(execFile)("wasm-opt", [path, "-o", path, ...flags]);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  copyFileSync(path, kept);
}

/** @param {string} site */
export const optimise = (site) => Promise.all(readdirSync(site).filter((name) => name.endsWith(".wasm")).map((name) => optimiseOne(site, name)));

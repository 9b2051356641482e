// The fast kernel of each system against the kernel of links of format version 2, natively on one thread.
//
// They take turns, and the median turn counts. A run of one trial is taken off, as it holds the set-up.

import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of an earlier build of the command, which then stands in for the older kernel. */
const { EARLIER } = process.env;

const COMMAND = fileURLToPath(new URL("../target/release/tannerlab", import.meta.url));
const TURNS = 3;

const HARQ = "harq?system=ldpc&stage=packet&coding=finite";
const STREAM = "anytime?channel=awgn&curves=simulation&steps=40";
const SOURCE = "memory?frame-errors=inf&snr-db=-0.5,0.5&prior";
const IMPULSES = "memory?frame-errors=inf&system=impulse&snr-db=2,3&estimator";
const ECHOES = "memory?frame-errors=inf&system=isi&snr-db=1.5,2.5&equaliser";
const QUANTISERS = "broadcast?system=quantisers&stage=link&plot=staircase&depths=6&curves=simulation";

/** @type {[string, string, number][]} */
const WORK = [
  ["HARQ, n = 2000", `${HARQ}&curves=simulation&n=2000&rates=0.1,0.3,0.5`, 80],
  ["HARQ, n = 10 000", `${HARQ}&curves=simulation&n=10000&rates=0.3,0.5`, 20],
  ["HARQ, stopping on cross-entropy", `${HARQ}&curves=simulation&n=2000&rates=0.1,0.3,0.5&stop=entropy`, 80],
  ["Stream, anytime LDPC, k = 24, 4 dB", `${STREAM}&k=24&snr-db=4&block=20`, 600],
  ["Stream, anytime LDPC, k = 6, 3 dB", `${STREAM}&k=6&snr-db=3&block=20`, 1500],
  ["Stream, SC-RA, 2 dB", `${STREAM}&family=sc-ra&k=16&snr-db=2&block=5`, 500],
  ["Stream, SC-RA at its threshold", `${STREAM}&family=sc-ra&k=16&snr-db=0.5&block=5`, 250],
  ["Source, no prior", `${SOURCE}=plain`, 800],
  ["Source, one-sided prior", `${SOURCE}=dec1`, 800],
  ["Source, BCJR", `${SOURCE}=ser`, 800],
  ["Impulses, weighted LLR", `${IMPULSES}=weighted`, 800],
  ["Impulses, Viterbi", `${IMPULSES}=viterbi`, 800],
  ["Impulses, BCJR", `${IMPULSES}=forward-backward`, 250],
  ["Interference, iterative", `${ECHOES}=equalise-first`, 800],
  ["Interference, MMSE", `${ECHOES}=mmse`, 800],
  ["Interference, BCJR", `${ECHOES}=turbo`, 400],
  ["Turbo code", `${QUANTISERS}&channel-code=turbo&interleaver=16384&above-limit=0.5,1,2`, 8],
  ["Convolutional code", `${QUANTISERS}&channel-code=convolutional&above-limit=2,3,4`, 40],
  ["Joint coding of samples", "broadcast?system=joint&curves=simulation&snrs=0.5,1,2", 6],
  ["Joint coding of a picture", "broadcast?system=picture&curves=simulation&crossovers=0.02,0.04", 6],
];

/**
 * @param {string} command
 * @param {string} route
 * @param {number} trials
 */
function seconds(command, route, trials) {
  const [many, one] = [trials + 1, 1].map((count) => {
    const start = performance.now();
    execFileSync(command, ["run", `#/${route}&trials=${count}`, "--threads", "1"], { stdio: "pipe" });
    return (performance.now() - start) / 1000;
  });
  return many - one;
}

/** @param {number[]} values */
const median = (values) => values.sort((a, b) => a - b)[Math.floor(TURNS / 2)];

console.log(`\nThe fast kernel against ${EARLIER ? "the earlier build" : "that of format version 2"}`);
for (const [name, route, trials] of WORK) {
  const turns = Array.from({ length: TURNS }, () => ({
    fast: seconds(COMMAND, route, trials),
    older: seconds(EARLIER ? resolve(EARLIER) : COMMAND, `${route}&v=2`, trials),
  }));
  const fast = median(turns.map((turn) => turn.fast));
  const ratio = median(turns.map((turn) => turn.older / turn.fast));
  console.log(`${name}: ${(trials / fast).toPrecision(3)} trials a second, ${ratio.toFixed(1)} × (the aim is 5 ×)`);
}

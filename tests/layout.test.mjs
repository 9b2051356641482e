// Where the panels lie: on a projector, and in lessons, Present and iframes on narrow screens.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { eventually, open } from "./support/lab.mjs";

const STILL = { reducedMotion: "reduce" };
const LABS = ["graphs", "exit", "block", "anytime", "feedback", "tree", "control", "memory", "harq", "broadcast"];
const WIDTHS = [390, 760];

/** The least height in pixels at which a figure can still be read. */
const LEGIBLE = 150;

/** A lab with a simulation so short that it takes no time from the stage. */
const brief = (lab, query = "") => `#/${lab}?${["graphs", "exit"].includes(lab) ? "" : "trials=1&"}${query}`;

/** Runs in the page, and lists what is wrong with the panels that are on show. */
function faults({ least, isOneScreen }) {
  const found = [];
  const box = (element) => element.getBoundingClientRect();
  const all = (selector, within = document) => [...within.querySelectorAll(selector)].filter((each) => box(each).width > 0);
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const cards = all("main .card");
  if (!cards.some((card) => card.querySelector(".figure, table, dl"))) found.push("nothing is drawn");
  for (const card of cards) {
    const name = card.ariaLabel;
    const frame = box(card);
    const isMain = card.matches(".stage, .result, .thresholds, .facts");
    const figures = all(".figure", card);
    const controls = all(".transport :is(button, input, select), .caption, :scope > header > :is(.tabs, .tools) > button", card);
    const scrolls = getComputedStyle(card).overflowX === "auto";
    const isInside = (part) => box(part).bottom <= frame.bottom + 1 && (scrolls || box(part).right <= frame.right + 1);
    if (frame.right > innerWidth) found.push(`${name} is wider than the window`);
    if (![...figures, ...controls, ...all(":scope > *", card)].every(isInside)) found.push(`${name} spills out of its card`);
    if (figures.some((figure) => controls.some((control) => overlap(box(figure), box(control))))) found.push(`${name} covers its controls`);
    if (cards.some((other) => other !== card && overlap(frame, box(other)))) found.push(`${name} covers another panel`);
    if (isMain) found.push(...figures.filter((figure) => box(figure).height < least).map((figure) => `${name} has a figure ${box(figure).height} pixels high`));
    if (isOneScreen && frame.bottom > innerHeight && (isMain || frame.top < innerHeight - 1)) found.push(`the fold cuts ${name}`);
  }
  return found;
}

const isSound = (lab, where, options) => eventually(async () => assert.deepEqual(await lab.page.evaluate(faults, { least: LEGIBLE, ...options }), [], where));

async function isSoundWhenNarrow(lab, where) {
  for (const width of WIDTHS) {
    await lab.page.setViewportSize({ width, height: 560 });
    await isSound(lab, `${where} at ${width} pixels`);
  }
}

/** Follows a link, and waits for its stage but not for its result. */
async function visit(lab, fragment) {
  await lab.page.evaluate((fragment) => (location.hash = fragment), fragment);
  await lab.settle();
  await lab.page.waitForFunction(() => !/[Cc]omputing…|Building the code…|Decoding…/.test(document.querySelector(".stage").innerText) || !document.querySelector(".stage").checkVisibility());
  assert.equal(await lab.page.locator(".banner").count(), 0, fragment);
}

test("on a projector every lab shows its stage and its result whole, and the fold cuts no panel", async (t) => {
  const lab = await open(t, "#/graphs", STILL);
  const plotFirst = LABS.slice(3).map((name) => brief(name, "focus=plot"));
  const crowded = [brief("anytime", "stage=pexit-time"), brief("anytime", "stage=pexit-time&focus=plot"), brief("control", "preset=balance-a-stick"), brief("graphs", "stage=edit")];
  for (const fragment of [...LABS.map((name) => brief(name)), ...plotFirst, ...crowded]) {
    await visit(lab, fragment);
    for (const [width, height] of [[1920, 1080], [1280, 720]]) {
      await lab.page.setViewportSize({ width, height });
      await isSound(lab, `${fragment} at ${width} pixels`, { isOneScreen: true, least: 120 });
    }
    assert.equal(await lab.page.locator("main :is(.stage, .result, .thresholds, .facts):visible").count(), 2, fragment);
  }
});

test("on narrow screens the figure of every step of every lesson keeps its size", async (t) => {
  const lab = await open(t, "#/graphs", STILL);
  const read = (name) => readFileSync(new URL(`../static/lessons/${name}`, import.meta.url), "utf8");
  for (const file of read("index.txt").split(/\s+/).filter((name) => name.endsWith(".md"))) {
    const titles = [...read(file).matchAll(/^## (?!Terms$)/gm)];
    assert.ok(titles.length > 0, file);
    for (let step = 1; step <= titles.length; step++) {
      const fragment = `#/graphs?lesson=${file.replace(".md", "")}&step=${step}`;
      await lab.page.evaluate((fragment) => (location.hash = fragment), fragment);
      await lab.shows(".paging .note", new RegExp(`^${step} of ${titles.length}`));
      await visit(lab, `#${(await lab.url()).split("#")[1]}`);
      await isSoundWhenNarrow(lab, fragment);
    }
  }
});

test("on narrow screens no embedded or presented stage is squashed, or covers its buttons", async (t) => {
  const lab = await open(t, "#/graphs", STILL);
  const plots = [["exit", "stage=densities"], ["exit", "stage=protograph"], ["anytime", "stage=pexit-time"]];
  for (const [name, view = ""] of [...LABS.map((name) => [name]), ...plots]) {
    for (const mode of ["mode=embed&panel=stage&controls=transport,views", "mode=present&panel=both"]) {
      const fragment = brief(name, `${mode}&${view}`);
      await visit(lab, fragment);
      await isSoundWhenNarrow(lab, fragment);
    }
  }
});

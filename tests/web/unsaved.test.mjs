// The page loses no work, whether it is reloaded or closed.

import assert from "node:assert/strict";
import { AT, Tab, eventually } from "./browser.mjs";
import { ONLY_SKY, browser, bytesOf, downloaded, inTab, native, site, zoomedOut } from "./in_chromium.mjs";

const kept = (tab) => tab.page.evaluate(() => Object.values(localStorage));

async function drawStrokes(tab, count) {
  await tab.click(...AT.draw);
  for (let i = 0; i < count; ++i) await tab.click(150 + 40 * i, 400);
  await tab.until((status) => status.strokes === count);
  await eventually(async () => (await kept(tab)).length === 1);
}

inTab("closed tabs lose neither a formula nor a sketch that is too large for a link", ONLY_SKY, async (first) => {
  const openTab = async (link = "") => {
    const tab = await Tab.open(browser, `${site}?test${link}`, { context: first.context, ...zoomedOut(700, 600) });
    return [tab, await tab.until((status) => status.frames)];
  };

  for (const place of [AT.formulas, AT.formula]) await first.click(...place);
  await first.until((status) => status.typing);
  const { formula } = await first.act((page) => page.keyboard.type("noise * 0.25"));
  assert.equal(formula, "noise * 0.25");
  await eventually(async () => (await kept(first)).some((state) => state.includes(formula)));

  const [second, beside] = await openTab(ONLY_SKY);
  assert.doesNotMatch(beside.notice, /unsaved/); // The first tab is still open.
  native("noise", "image", "--basis", "white", "--wavelength", "1", "--size", "400,400", "-o", "large.png");
  await second.drop("large.png", bytesOf("large.png"));
  await second.until((status) => status.draft_kind);
  await second.press("Enter");
  await eventually(async () => (await kept(second)).length === 2 && !second.page.url().includes("#"));
  // Nor does opening another world drop the sketch.
  await second.page.evaluate((hash) => void (location.hash = hash), ONLY_SKY.replace("seed=5", "seed=6"));
  await eventually(() => second.page.url().endsWith("&end") && second.page.url().includes("seed=6"), () => second.page.url());

  const watcher = await first.context.newPage();
  await watcher.goto(`${site}page.css`);
  for (const tab of [first, second]) await tab.page.close();
  await eventually(() => watcher.evaluate(async () => (await navigator.locks.query()).held.length === 0));

  const [linked, fromLink] = await openTab(ONLY_SKY);
  assert.deepEqual([fromLink.picture, fromLink.formula], [false, ""]);
  assert.match(fromLink.notice, /left an unsaved drawing/);
  await linked.page.close();
  assert.equal((await openTab())[1].picture, true);
  assert.equal((await openTab())[1].formula, formula);
}, zoomedOut(1000, 600));

for (const persistent of [false, true]) {
  inTab(`leaving an unsaved drawing ${persistent ? "needs no" : "brings a"} question if storage is ${persistent ? "" : "not "}persistent`,
    ONLY_SKY, async (tab) => {
      await tab.click(...AT.sky); // A browser asks nothing of one who has not touched the page.
      await tab.page.reload();
      await tab.settled();
      assert.equal(tab.questions, 0);
      await drawStrokes(tab, 1);
      await tab.page.reload();
      assert.equal((await tab.settled()).strokes, 1);
      assert.equal(tab.questions, persistent ? 0 : 1);
    }, { ...zoomedOut(1000, 600), before: persistent && (() => void (StorageManager.prototype.persisted = async () => true)) });
}

inTab("a reload keeps a formula that has a mistake", ONLY_SKY, async (tab) => {
  for (const place of [AT.formulas, AT.formula]) await tab.click(...place);
  await tab.until((status) => status.typing);
  assert.equal((await tab.act((page) => page.keyboard.type("noise * (0.5"))).unfinished, 1);
  await tab.page.reload();
  assert.equal((await tab.settled()).unfinished, 1);
  for (const place of [AT.formulas, AT.formula]) await tab.click(...place);
  await tab.until((status) => status.typing);
  assert.equal((await tab.act((page) => page.keyboard.type(")"))).formula, "noise * (0.5)");
}, zoomedOut(1000, 600));

inTab("after a reload, Undo takes back one stroke at a time", ONLY_SKY, async (tab) => {
  await drawStrokes(tab, 3);
  await tab.page.reload();
  await tab.settled();
  assert.equal((await tab.pressWithControl("z")).strokes, 2);
  await tab.page.evaluate(() => yonder._yonderRemember());
  assert.equal((await kept(tab)).length, 1);
  assert.equal((await tab.pressWithControl("y")).strokes, 3);
}, zoomedOut(1000, 600));

inTab("a drawing that Undo brings back is no longer unsaved once it is saved", ONLY_SKY, async (tab) => {
  await drawStrokes(tab, 1);
  await tab.drop("other.toml", Buffer.from(native("world", "default", "--seed", "123")));
  await tab.until((status) => status.seed === 123);
  await tab.page.evaluate(() => yonder._yonderRemember());
  assert.equal((await kept(tab)).length, 1);
  assert.equal((await tab.pressWithControl("z")).strokes, 1);
  await tab.pressWithControl("s");
  await tab.until((status) => status.typing);
  await tab.press("Enter");
  await downloaded("world.toml");
  await eventually(async () => (await kept(tab)).length === 0);
}, zoomedOut(1000, 600));

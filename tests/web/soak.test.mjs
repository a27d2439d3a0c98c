// The page has a fixed heap. This does all that fills it, in one tab, and there must still be room.

import assert from "node:assert/strict";
import { AT } from "./browser.mjs";
import { inTab } from "./in_chromium.mjs";

const MOST_MEBIBYTES = 200; // Of 224.

/** It claims as many cores as the page will use, since each worker needs memory of its own. */
const withManyCores = () => Object.defineProperty(navigator, "hardwareConcurrency", { value: 8 });

inTab("no window and no round trip exhausts the heap", "", async (tab) => {
  const settle = async (what, condition = () => true) => {
    const status = await tab.until((now) => now.notice.includes("memory") || (now.idle && condition(now)));
    const peak = Math.round((await tab.page.evaluate(() => yonder._yonderHeapPeak())) / 2 ** 20);
    console.log(`  ${peak} MiB after ${what}`);
    assert.doesNotMatch(status.notice, /memory/, what);
    assert.ok(peak <= MOST_MEBIBYTES, `${peak} MiB after ${what}`);
  };
  const press = async (key, what, condition) => (await tab.press(key), settle(what, condition));

  await settle("opening");
  await press("b", "the round trip", (status) => status.trip?.mismatches === 0);
  await press("x", "the sequential generator");
  await press("b", "its round trip", (status) => status.trip?.mismatches > 0);

  await tab.press("Escape"); // The result covers the panel.
  await tab.click(...AT.draw);
  await settle("the map", (status) => status.map);
  for (const across of [150, 250]) await tab.click(across, 400);
  await settle("drawing", (status) => status.strokes === 2);
  for (const deltaY of [100, 100, -300]) {
    await tab.act((page) => page.mouse.wheel({ deltaY }));
    await settle("zooming the map");
  }
  await press("j", "the seeds", (status) => status.seeds);
  for (const [key, what] of [["n", "the noise lab"], ["u", "the formulas"], ["p", "a screenshot"], ["x", "the pure generator"], ["r", "a new seed"]])
    await press(key, what);
  await press("b", "a round trip with every window open", (status) => status.trip?.mismatches === 0);
}, { viewport: { width: 1000, height: 600 }, before: withManyCores });

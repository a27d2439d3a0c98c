// What the tests in Chromium share: one browser, and a tab for each test.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { Tab, eventually, launchChromium, nativeIn, scratchFolder, serve } from "./browser.mjs";

export const site = await serve();
export const browser = await launchChromium();
export const folder = scratchFolder();
after(() => browser.close().then(() => fs.rmSync(folder, { recursive: true })));

export const native = nativeIn(folder);
export const bytesOf = (...names) => fs.readFileSync(path.join(folder, ...names));
export const downloaded = (name) => eventually(() => fs.existsSync(path.join(folder, "downloads", name)), () => name);

// From so high there is little to load or draw.
export const FROM_ABOVE = "#format=1&world=default&seed=5&at=0,4000,0&look=0,-60&time=12&end";
export const ONLY_SKY = "#world=default&seed=5&at=0,40000,0&look=0,60";

/** For tests that judge no picture: the same layout with a quarter of the pixels, as a browser zoomed out has. */
export const zoomedOut = (width, height, more) => ({ viewport: { width, height, deviceScaleFactor: 0.5, ...more } });

/** Each test also fails on an error in the console, or on a request to anywhere else. */
export function inTab(name, link, body, options = {}) {
  test(name, async () => {
    const tab = await Tab.open(browser, `${site}?test${link}`,
      { viewport: { width: 1000, height: 600 }, downloads: path.join(folder, "downloads"), ...options });
    try {
      await body(tab, await tab.settled());
      assert.deepEqual(tab.errors, []);
      assert.deepEqual(tab.requests.filter((address) => !address.replace(/^blob:/, "").startsWith(new URL(site).origin)), []);
    } finally {
      await tab.context.close();
    }
  });
}

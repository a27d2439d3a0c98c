// The viewer in WebKit, the engine of Safari. The tests share one tab, and run in order.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { AT, eventually, nativeIn, scratchFolder, serve } from "./browser.mjs";
import { WebKit, xdotool } from "./webkit.mjs";

const folder = scratchFolder();
const tab = await WebKit.open(`${await serve()}?test#world=default&seed=5&at=0,40000,0&look=0,60`, folder);
after(() => (tab.close(), fs.rmSync(folder, { recursive: true, maxRetries: 9 })));

const native = nativeIn(folder);
const inFolder = (name) => path.join(folder, name);
const downloaded = (name) => eventually(() => fs.existsSync(inFolder(name)) && fs.statSync(inFolder(name)).size > 0, () => name);
const settled = () => tab.until((status) => status.idle);
const go = (link) => tab.evaluate((hash) => void (location.hash = hash), link);

test("it draws highlands as the native program does", async () => {
  // WebKit does not say that its renderer is software, so the page starts on high, with moving clouds.
  await tab.until(() => true);
  for (const place of [AT.view, AT.movingClouds, AT.quality, AT.lowQuality, AT.view]) await tab.click(...place);
  await go("world=highlands");
  assert.equal((await tab.until((status) => status.seed === 9 && status.idle)).quality, 0);
  await tab.act("key", "v");
  await tab.until((status) => status.idle && !status.notice_shown);
  await tab.moveTo(500, 300);
  const [width, height] = await tab.evaluate(() => [view.width, view.height]);
  const { X, Y } = Object.fromEntries(xdotool("getmouselocation", "--shell").split("\n").map((line) => line.split("=")));
  execFileSync("import", ["-window", "root", "-crop", `${width}x${height}+${X - 500}+${Y - 300}`, "+repage", inFolder("shown.png")]);
  native("render", "highlands", "--size", `${width}x${height}`, "--quality", "low", "-o", "native.png");
  const difference = execFileSync("convert", ["shown.png", "native.png", "-compose", "difference", "-composite", "-format", "%[fx:mean*255]", "info:"], { cwd: folder });
  assert.ok(Number(difference) < 2, `${difference}`);
  await tab.act("key", "v");
});

test("it flies, and a click locks the pointer", async () => {
  await go("world=default&seed=5&at=0,4000,0&look=0,-60");
  const start = await tab.until((status) => status.seed === 5 && status.idle);
  xdotool("keydown", "w");
  await tab.until((status) => status.at !== start.at);
  await tab.act("keyup", "w");

  await tab.click(...AT.sky);
  await eventually(() => tab.evaluate(() => document.pointerLockElement?.id === "view"));
  await eventually(async () => (await tab.act("mousemove_relative", 9, 0)).look !== start.look);
  xdotool("key", "Escape");
  await tab.until((status) => !status.captured);
});

test("a copied link reaches the clipboard, with the seed's word", async () => {
  const { seed } = await tab.type(...AT.seed, "quince");
  await tab.click(...AT.copyLink);
  const clipboard = () => execFileSync("sh", ["-c", "xclip -o -selection clipboard 2>/dev/null || true"], { encoding: "utf8" });
  await eventually(() => clipboard().includes("&seed=quince&"), clipboard);
  assert.notEqual((await tab.act("key", "r")).seed, seed);
  xdotool("key", "ctrl+v");
  await tab.until((status) => status.seed === seed);
});

test("Open brings up the picker, and Save downloads", async () => {
  fs.mkdirSync(inFolder("picked"));
  native("world", "default", "--seed", "123", "--set", "height.octaves=2", "-o", "picked/mine.toml");
  await tab.evaluate(() => picker.addEventListener("cancel", () => (globalThis.shown = true)));
  await tab.click(...AT.file);
  await tab.click(...AT.open);
  await eventually(() => tab.evaluate(() => globalThis.shown));
  await tab.choose(inFolder("picked/mine.toml"));
  await tab.until((status) => status.seed === 123 && status.octaves === 2);
  await tab.click(...AT.save);
  await downloaded("mine.toml");
  assert.match(native("world", "./mine.toml"), /^seed = 123$/m);
});

test("an export downloads with the native bytes", async () => {
  await tab.click(...AT.exportWindow);
  await tab.type(...AT.min, "-100,7000");
  await tab.type(...AT.size, "300,200");
  await tab.click(...AT.export);
  native("export", "heightmap", "./mine.toml", "--min", "-100,7000", "--size", "300,200", "-o", "native.png");
  for (const [name, expected] of [["terrain.png", "native.png"], ["terrain.png.json", "native.png.json"]]) {
    await downloaded(name);
    await eventually(() => fs.readFileSync(inFolder(name)).equals(fs.readFileSync(inFolder(expected))));
  }
  await tab.click(...AT.exportWindow);
});

test("a mouse draws an island", async () => {
  for (const place of [AT.draw, AT.openSea]) await tab.click(...place);
  await tab.moveTo(150, 350);
  await tab.mouse("pointerdown", "mousedown", 1);
  await tab.mouse("pointermove", "mousemove_relative", 120, 0);
  assert.equal((await tab.mouse("pointerup", "mouseup", 1)).strokes, 1);
  let hash;
  const isAcross = /sketch\.strokes=plain,2200,-?\d+,-?\d+,\d{4},0&/;
  await eventually(async () => isAcross.test((hash = await tab.evaluate(() => location.hash))), () => hash);
  await tab.act("key", "m");
});

test("the round trip ends on the same picture", async () => {
  await go("world=highlands&seed=quince");
  await tab.until((status) => status.octaves > 2);
  await settled();
  xdotool("key", "b");
  const { trip } = await tab.until((status) => status.trip);
  assert.ok(trip.revisits > 20);
  assert.deepEqual([trip.mismatches, trip.pixels], [0, 0]);
});

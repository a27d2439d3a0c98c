// The viewer in real Chromium, against the native program.

import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { AT, Tab, eventually } from "./browser.mjs";
import { FROM_ABOVE, ONLY_SKY, browser, bytesOf, downloaded, folder, inTab, native, site, zoomedOut } from "./in_chromium.mjs";

const assertBetween = (value, low, high) => assert.ok(value >= low && value <= high, `${value} is not from ${low} to ${high}`);

inTab("a copied link gives the view that was flown to", FROM_ABOVE, async (tab, start) => {
  await tab.page.keyboard.down("w");
  await tab.until((status) => status.at !== start.at);
  await tab.act((page) => page.keyboard.up("w"));

  await tab.act((page) => page.mouse.move(...AT.octaves));
  await tab.act((page) => page.mouse.down());
  await tab.act((page) => page.mouse.move(140, 84, { steps: 4 }));
  await tab.act((page) => page.mouse.up());

  await tab.click(...AT.sky);
  await tab.until((status) => status.captured);
  assert.equal(await tab.page.evaluate(() => document.pointerLockElement?.id), "view");
  await tab.act((page) => page.mouse.move(860, 380));
  await tab.press("Escape");
  const flown = await tab.until((status) => status.idle && !status.captured);
  assert.equal(flown.octaves, 3);
  assert.notEqual(flown.look, start.look);

  await tab.context.overridePermissions(site, ["clipboard-read", "clipboard-sanitized-write"]);
  await tab.click(...AT.copyLink);
  const link = await tab.page.evaluate(() => navigator.clipboard.readText());
  assert.ok(link.startsWith(`${site}#`), link);
  await eventually(() => new URL(tab.page.url()).hash === new URL(link).hash);
  const sent = await tab.picture();

  const friend = await Tab.open(browser, link.replace("#", "?test#"), { viewport: tab.page.viewport() });
  const { at, look, octaves } = await friend.settled();
  assert.deepEqual({ at, look, octaves }, { at: flown.at, look: flown.look, octaves: 3 });
  assertBetween(await friend.difference(await friend.picture(), sent), 0, 0.5);
  await friend.context.close();
});

// With no extension to name the renderer, the page does not know that it is software, so its clouds move until told not to.
for (const [extensions, quality, most] of [["on", "low", 2], ["off", "high", 4]]) {
  const before = extensions === "off" && (() => void (WebGL2RenderingContext.prototype.getExtension = () => null));
  inTab(`the canvas shows the native picture, with the extensions ${extensions}`, ONLY_SKY, async (tab) => {
    if (extensions === "off") {
      for (const place of [AT.view, AT.movingClouds, AT.quality, AT.highQuality]) await tab.click(...place);
    }
    await tab.page.setViewport({ width: 240, height: 160 });
    await tab.page.evaluate(() => (location.hash = "world=highlands"));
    await tab.until((status) => status.seed === 9 && status.width === 240);
    const render = (seed) => native("render", "highlands", "--size", "240x160", "--quality", quality, "--seed", seed, "-o", `${seed}.png`);
    ["9", "6"].forEach(render);
    const shown = await tab.picture();
    assertBetween(await tab.difference(shown, bytesOf("9.png")), 0, most);
    assertBetween(await tab.difference(shown, bytesOf("6.png")), 12, 255);
  }, { viewport: { width: 600, height: 560 }, before });
}

inTab("the round trip passes and its control fails", "#format=1&world=default&seed=5&at=1e18,~80,-1e18&end", async (tab) => {
  await tab.press("b");
  const { trip } = await tab.until((status) => status.trip);
  assert.ok(trip.revisits > 20);
  assert.deepEqual([trip.mismatches, trip.pixels], [0, 0]);

  await tab.press("x");
  await tab.settled();
  await tab.press("b");
  assert.ok((await tab.until((status) => status.trip?.mismatches > 0)).trip.pixels > 1000);
}, { viewport: { width: 320, height: 240 } });

inTab("an export downloads with the native bytes, unless it is past the limit", FROM_ABOVE, async (tab) => {
  await tab.click(...AT.exportWindow);
  await tab.type(...AT.min, "-100,7000");
  await tab.type(...AT.size, "8000,8000");
  await tab.click(...AT.export);
  assert.doesNotMatch((await tab.settled()).notice, /Wrote/); // The same click works below.

  await tab.type(...AT.size, "300,200");
  await tab.click(...AT.export);
  await downloaded("terrain.png");
  native("export", "heightmap", "default", "--min", "-100,7000", "--size", "300,200", "-o", "terrain.png");
  assert.ok(bytesOf("downloads/terrain.png").equals(bytesOf("terrain.png")));
  await downloaded("terrain.png.json");
  assert.ok(bytesOf("downloads/terrain.png.json").equals(bytesOf("terrain.png.json")));
}, zoomedOut(1000, 600));

inTab("worlds and screenshots download, and open by picking or dropping", FROM_ABOVE, async (tab) => {
  await tab.type(...AT.seed, "77");
  const { at } = await tab.settled();
  const shot = (await tab.press("p")).notice.replace("Saved ", "");
  await downloaded(shot);
  assert.match(native("world", `downloads/${shot}`), /^seed = 77$/m);

  native("world", "default", "--seed", "123", "--set", "height.octaves=2", "-o", "mine.toml");
  const picker = tab.page.waitForFileChooser({ timeout: 0 });
  await tab.status(); // A key could overtake the request to catch the picker, and this cannot.
  await tab.pressWithControl("o");
  await (await picker).accept([path.join(folder, "mine.toml")]);
  await tab.until((status) => status.seed === 123 && status.octaves === 2);
  await tab.pressWithControl("s");
  await downloaded("mine.toml");
  assert.equal(native("world", "downloads/mine.toml").match(/^seed = .*/m)[0], "seed = 123");

  await tab.drop("shot.png", bytesOf("downloads", shot));
  await tab.until((status) => status.seed === 77 && status.at === at);
  await tab.drop("broken.toml", Buffer.from("format = 1\nsed = 4\n"));
  assert.equal((await tab.until((status) => status.notice.includes("broken.toml"))).seed, 77);
}, zoomedOut(1000, 600));

inTab("neither a reload nor a lost context loses anything", FROM_ABOVE, async (tab) => {
  await tab.type(...AT.seed, "9");
  await tab.click(...AT.travel);
  assert.equal((await tab.click(...AT.addBookmark)).bookmarks, 1);
  const kept = ({ seed, bookmarks, at, look }) => ({ seed, bookmarks, at, look });
  const before = kept(await tab.settled());
  for (const ignoreCache of [false, true]) {
    await tab.page.reload({ ignoreCache }); // That also goes round the service worker.
    assert.deepEqual(kept(await tab.settled()), before);
  }

  const picture = await tab.picture();
  await tab.page.evaluate(() => (globalThis.loser = view.getContext("webgl2").getExtension("WEBGL_lose_context")).loseContext());
  await eventually(async () => (await tab.message()).includes("took the graphics away"));
  await tab.page.evaluate(() => (yonder.FS.unlink("/status"), loser.restoreContext()));
  assert.deepEqual(kept(await tab.settled()), before);
  assert.equal(await tab.difference(await tab.picture(), picture), 0);
}, { viewport: { width: 1000, height: 640 } });

inTab("a damaged link gets a message and the opening world, and never becomes markup",
  `#format=1&world=alps&seed=8&${encodeURIComponent("<img id=made>")}=1&end`, async (tab, start) => {
    assert.equal(start.seed, 9);
    assert.match(start.notice, /<img id=made>/);
    for (const [link, complaint] of [["height.octaves=99&end", /1 to 16/], ["at=0,40", /cut/]]) {
      await tab.page.evaluate((hash) => (location.hash = hash), `format=1&world=alps&seed=8&${link}`);
      assert.equal((await tab.until((status) => complaint.test(status.notice))).seed, 9);
    }
    assert.equal(await tab.page.$("#made"), null);
  }, { viewport: { width: 320, height: 240 } });

inTab("it pastes, follows the window, and leaves the browser its keys", FROM_ABOVE, async (tab) => {
  const paste = (text) => tab.act((page) => page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", pasted);
    dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  }, text));
  await tab.click(...AT.seed);
  await tab.until((status) => status.typing);
  await tab.act((page) => page.keyboard.down("Control"));
  await paste("4321");
  await tab.page.keyboard.up("Control");
  assert.equal((await tab.press("Enter")).seed, 4321);
  assert.equal((await paste(site + FROM_ABOVE.replace("seed=5", "seed=11"))).seed, 11);

  const taken = (keys) => tab.page.evaluate((all) => all.filter((key) =>
    !dispatchEvent(new KeyboardEvent("keydown", { ...key, cancelable: true }))).map(({ code }) => code), keys);
  const withControl = [..."RLTWFPQSO"].map((letter) => ({ code: `Key${letter}`, key: letter.toLowerCase(), ctrlKey: true }));
  const plain = ["F5", "F11", "F12", "Tab", "PageUp"].map((code) => ({ code, key: code }));
  assert.deepEqual(await taken([...withControl, ...plain, { code: "ArrowLeft", key: "ArrowLeft", altKey: true }]),
    ["KeyS", "KeyO", "PageUp"]);

  const { font_size: font } = await tab.status();
  await tab.page.setViewport({ width: 300, height: 200, deviceScaleFactor: 2 });
  assert.equal((await tab.until((status) => status.width === 600)).font_size, font);
}, zoomedOut(1000, 600));

inTab("a hidden tab draws nothing, and flies on when it is shown", FROM_ABOVE, async (tab) => {
  await tab.page.keyboard.press("f");
  const flying = await tab.until((status) => !status.idle);
  const other = await tab.context.newPage();
  await other.bringToFront();
  await eventually(() => tab.page.evaluate(() => document.hidden));
  const hidden = await tab.status();
  await tab.page.evaluate(() => yonder._yonderTurn()); // Even a turn that it is given.
  assert.equal((await tab.status()).frames, hidden.frames);
  await tab.page.bringToFront();
  await tab.until((status) => status.frames > hidden.frames && status.at !== flying.at);
}, { viewport: { width: 320, height: 240 } });

inTab("the address changes only at rest", FROM_ABOVE, async (tab) => {
  await tab.page.evaluate(() => {
    const replace = history.replaceState.bind(history), store = Storage.prototype.setItem;
    Object.assign(globalThis, { addresses: [], stored: 0 });
    history.replaceState = (...all) => (addresses.push(all[2]), replace(...all));
    Storage.prototype.setItem = function (...all) { ++stored; store.apply(this, all); };
  });
  await tab.page.keyboard.down("w");
  await eventually(() => tab.page.evaluate(() => stored > 0 && ((addresses.length = 0), true)));
  await eventually(() => tab.page.evaluate(() => stored > 10));
  assert.deepEqual(await tab.page.evaluate(() => addresses), []);
  await tab.act((page) => page.keyboard.up("w"));
  const { at } = await tab.settled();
  await eventually(() => tab.page.url().includes(`at=${at}&`));
}, { viewport: { width: 320, height: 240 } });

inTab("fingers fly, look around and work the panel", FROM_ABOVE, async (tab, start) => {
  const { touchscreen } = tab.page;
  const { x, y, width, height } = await (await tab.page.$("#stick")).boundingBox();
  await touchscreen.touchStart(x + width / 2, y + height / 8);
  await tab.until((status) => status.at !== start.at);
  await tab.act(() => touchscreen.touchEnd());

  await tab.act(() => touchscreen.touchStart(200, 300));
  for (const across of [220, 240, 260]) await tab.act(() => touchscreen.touchMove(across, 300));
  await tab.act(() => touchscreen.touchEnd());
  assert.notEqual((await tab.until((status) => !status.captured)).look, start.look);

  await tab.act(() => touchscreen.tap(150, 24));
  await tab.act(() => touchscreen.tap(315, 64));
  await tab.until((status) => status.seed !== start.seed);
}, { viewport: { width: 360, height: 640, hasTouch: true, isMobile: true } });

inTab("a formula comes from a link as text, is typed, and goes back into the address",
  `${FROM_ABOVE.replace("&end", "")}&height.formula=${encodeURIComponent("# <img id=made src=x> é\nnoise")}&end`, async (tab, start) => {
    assert.equal(start.formula, "# <img id=made src=x> é\nnoise");
    for (const place of [AT.formulas, AT.formula]) await tab.click(...place);
    await tab.until((status) => status.typing);
    assert.equal((await tab.act((page) => page.keyboard.type(" *"))).unfinished, 1);
    const typed = await tab.act((page) => page.keyboard.type(" 0.5"));
    assert.equal(typed.formula, `${start.formula} * 0.5`);
    await eventually(() => tab.page.url().includes("0.5&"), () => tab.page.url());
    await tab.page.reload();
    assert.equal((await tab.settled()).formula, typed.formula);
    assert.equal(await tab.page.$("#made"), null);
  }, zoomedOut(1000, 600));

inTab("a finger draws on the map, and the address has the stroke", ONLY_SKY, async (tab) => {
  const { touchscreen } = tab.page;
  for (const place of [AT.draw, AT.openSea]) await tab.act(() => touchscreen.tap(...place));
  await tab.act(() => touchscreen.touchStart(200, 300));
  for (const down of [320, 360, 400]) await tab.act(() => touchscreen.touchMove(200, down)); // On a panel, that would scroll.
  assert.equal((await tab.act(() => touchscreen.touchEnd())).strokes, 1);
  await eventually(() => /sketch\.strokes=plain,2200,-?\d+,-?\d+,0,1\d\d\d&/.test(tab.page.url()), () => tab.page.url());
}, zoomedOut(700, 600, { hasTouch: true }));

inTab("a dropped picture becomes the sketch once it is accepted, and one too large for a link is offered as a file", ONLY_SKY, async (tab) => {
  native("noise", "image", "--basis", "white", "--wavelength", "1", "--size", "400,400", "-o", "map.png");
  await tab.drop("map.png", bytesOf("map.png"));
  assert.equal((await tab.until((status) => status.draft_kind)).picture, false);
  await tab.press("Enter");
  await tab.until((status) => status.picture && status.map);
  await eventually(() => !tab.page.url().includes("#"), () => tab.page.url());
  await tab.click(410, 56); // It closes the map.
  assert.match((await tab.click(...AT.copyLink)).notice, /too large for a link/);
  await tab.until((status) => status.typing);
  await tab.press("Enter");
  await downloaded("world.toml");
  const pictureIn = (text) => text.slice(text.indexOf("pixels ="));
  assert.equal(pictureIn(native("world", "downloads/world.toml")), pictureIn(native("sketch", "map.png", "--min", "0,0", "--size", "9,9", "-o", "-")));
}, zoomedOut(700, 600));

inTab("Tab goes on to the next field, and a click brings the keyboard back", FROM_ABOVE, async (tab) => {
  await tab.click(...AT.seed);
  await tab.until((status) => status.typing);
  await tab.act((page) => page.keyboard.type("77"));
  await tab.press("Tab");
  await tab.until((status) => status.seed === 77 && status.typing);
  assert.equal(await tab.page.evaluate(() => document.activeElement.id), "typing");

  await tab.page.evaluate(() => document.activeElement.blur());
  assert.equal((await tab.type(...AT.seed, "78")).seed, 78);
}, zoomedOut(1000, 600));

inTab("two fingers zoom the map and draw nothing, and the map turns with the phone", ONLY_SKY, async (tab) => {
  const { touchscreen } = tab.page;
  for (const place of [[150, 24], AT.draw]) await tab.act(() => touchscreen.tap(...place));
  const { map_zoom: zoom } = await tab.until((status) => status.map);
  const session = await tab.page.createCDPSession();
  const touch = (type, timestamp, ...places) =>
    session.send("Input.dispatchTouchEvent", { type, timestamp, touchPoints: places.map((x, id) => ({ x, y: 480, id })) });
  const now = Date.now() / 1000;
  await touch("touchStart", now, 160);
  await tab.act(() => touch("touchMove", now + 0.02, 145)); // It has begun a stroke before the other lands.
  await touch("touchStart", now + 0.04, 145, 200);
  for (const apart of [20, 50, 80]) await tab.act(() => touch("touchMove", now + apart / 100, 145 - apart, 200 + apart));
  const pinched = await tab.act(() => touch("touchEnd", now + 1));
  assert.deepEqual([pinched.strokes, pinched.map_zoom < zoom], [0, true]);

  for (const [width, height] of [[640, 360], [360, 640]]) {
    await tab.page.setViewport({ ...tab.page.viewport(), width, height });
    await tab.until((status) => status.width === width / 2 && status.overhang === 0);
  }
  assert.equal((await tab.act(() => touchscreen.tap(180, 480))).strokes, 1);
}, zoomedOut(360, 640, { hasTouch: true, isMobile: true }));

inTab("the round trip's result stays in a narrow window", ONLY_SKY, async (tab) => {
  await tab.press("b");
  await tab.until((status) => status.trip);
  assert.equal((await tab.settled()).overhang, 0);
}, zoomedOut(1000, 600));

for (const [lack, before] of [
  ["WebGL 2", () => void (HTMLCanvasElement.prototype.getContext = () => null)],
  ["threads", () => void delete Navigator.prototype.serviceWorker],
]) {
  test(`a browser without ${lack} is told so`, async () => {
    const tab = await Tab.open(browser, site, { before });
    await eventually(async () => (await tab.message()).startsWith(`Yonder needs ${lack}`));
    assert.deepEqual(tab.errors, []);
    await tab.context.close();
  });
}

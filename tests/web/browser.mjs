// A plain static host for the page, and a real browser to open it in.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const root = path.resolve(fileURLToPath(import.meta.url), "../../..");
const puppeteer = createRequire(path.join(root, "build-web/node/"))("puppeteer-core");

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".wasm": "application/wasm" };

/** Serves a folder under /some/folder/ on loopback, with no header but each file's type and any in `headers`. */
export async function serve(folder = path.join(root, "build-web/site"), headers = {}) {
  const prefix = "/some/folder/";
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const file = path.join(folder, pathname.slice(prefix.length) || "index.html");
    if (!pathname.startsWith(prefix) || !fs.existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": TYPES[path.extname(file)] ?? "text/plain", ...headers }).end(fs.readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return `http://localhost:${server.address().port}${prefix}`;
}

const onPath = (name) => execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim();

export function launchChromium() {
  const args = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic", "--disable-component-update"];
  if (process.getuid?.() === 0) args.push("--no-sandbox"); // It does not start as root otherwise.
  return puppeteer.launch({ executablePath: onPath("chromium"), args });
}

export async function eventually(condition, describe = () => condition.toString()) {
  for (const deadline = Date.now() + 1000 * (process.env.YONDER_PATIENCE ?? 120); Date.now() < deadline; await sleep(50)) {
    const result = await condition();
    if (result) return result;
  }
  assert.fail(`gave up waiting for ${await describe()}`);
}

export const scratchFolder = () => fs.mkdtempSync(path.join(os.tmpdir(), "yonder-test-"));

/** Runs the native program in a folder, and returns what it prints. */
export const nativeIn = (cwd) => (...words) => execFileSync(path.join(root, "build/yonder"), words, { cwd, encoding: "utf8" });

/** Where the widgets are, in a window 1,000 wide. */
export const AT = {
  view: [100, 297], quality: [220, 384], lowQuality: [200, 412], highQuality: [200, 456], movingClouds: [33, 471],
  seed: [200, 55], octaves: [192, 84], draw: [45, 176], exportWindow: [253, 205], copyLink: [185, 234], travel: [100, 326], file: [100, 384],
  addBookmark: [305, 563], open: [73, 413], save: [185, 413], min: [600, 121], size: [600, 150], export: [641, 316], sky: [800, 400],
  openSea: [120, 90], formulas: [270, 176], formula: [800, 140],
};

/** Yonder in a tab, by default of a browser profile of its own. */
export class Tab {
  errors = [];
  requests = [];
  questions = 0; // How often the browser has asked before leaving.

  /** `before` runs in the page ahead of its own scripts. `context` is another tab's profile. */
  static async open(browser, address, { viewport = { width: 640, height: 480 }, before, downloads, context } = {}) {
    const tab = new Tab();
    tab.context = context ?? await browser.createBrowserContext(downloads && { downloadBehavior: { policy: "allow", downloadPath: downloads } });
    tab.page = await tab.context.newPage();
    // WebGL reports a misuse as a warning.
    tab.page.on("console", (line) => (line.type() === "error" || /INVALID_/.test(line.text())) && tab.errors.push(line.text()));
    tab.page.on("pageerror", (error) => tab.errors.push(String(error)));
    tab.page.on("request", (request) => tab.requests.push(request.url()));
    tab.page.on("dialog", (dialog) => (++tab.questions, dialog.accept()));
    await tab.page.setViewport(viewport);
    if (before) await tab.page.evaluateOnNewDocument(before);
    await tab.page.goto(address);
    return tab;
  }

  /** What src/viewer/app/status_file.cpp last wrote. It is empty while the page loads. */
  status() {
    return this.page.evaluate(() => JSON.parse(yonder.FS.readFile("/status", { encoding: "utf8" }))).catch(() => ({}));
  }

  message() {
    return this.page.$eval("#message", (element) => element.textContent).catch(() => "");
  }

  async until(condition) {
    let last;
    await eventually(async () => {
      if (await this.page.$("[data-failed]").catch(() => null)) assert.fail(await this.message());
      return condition((last = await this.status()));
    }, async () => `${condition}: ${JSON.stringify(last)} ${await this.message()} ${this.errors}`);
    return last;
  }

  settled() {
    return this.until((status) => status.idle);
  }

  /** Does something, and waits for the frames in which the panels act on it. */
  async act(action) {
    await action(this.page);
    const { marks } = await this.until((status) => "marks" in status);
    await this.page.evaluate(() => [true, false].forEach((pressed) => yonder._yonderKey(284, pressed, 0))); // Pause.
    return this.until((status) => status.marks > marks);
  }

  click(x, y) {
    return this.act((page) => page.mouse.click(x, y));
  }

  press(key) {
    return this.act((page) => page.keyboard.press(key));
  }

  async pressWithControl(key) {
    await this.page.keyboard.down("Control");
    await this.press(key);
    return this.act((page) => page.keyboard.up("Control"));
  }

  drop(name, bytes) {
    return this.page.evaluate((fileName, base64) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], fileName));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }, name, bytes.toString("base64"));
  }

  /** What the user sees with the panels hidden, as a PNG. */
  async picture() {
    await this.press("v");
    await this.until((status) => status.idle && !status.notice_shown);
    const png = await this.page.screenshot();
    await this.press("v");
    return Buffer.from(png);
  }

  /** The mean difference between two PNGs of one size, out of 255. */
  difference(...pictures) {
    return this.page.evaluate(async (encoded) => {
      const [a, b] = await Promise.all(encoded.map(async (base64) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
        const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
        pen.drawImage(image, 0, 0);
        return pen.getImageData(0, 0, image.width, image.height).data;
      }));
      return a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / (a.length * 0.75);
    }, pictures.map((png) => png.toString("base64")));
  }

  async type(x, y, text) {
    await this.click(x, y);
    await this.until((status) => status.typing);
    await this.pressWithControl("a");
    await this.act((page) => page.keyboard.type(text));
    return this.press("Enter");
  }
}

// The page in WebKitGTK's own small browser, on the current display. Input comes from xdotool, since WebKit tells a
// real gesture from a script's. WebDriver only looks inside.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { eventually } from "./browser.mjs";

export const xdotool = (...words) => execFileSync("xdotool", words.map(String), { encoding: "utf8" }).trim();

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export class WebKit {
  #children = [];
  #session;

  /** `home` gets all that the browser writes, downloads too. */
  static async open(address, home) {
    const webkit = new WebKit();
    const env = { ...process.env, HOME: home, JSC_useSharedArrayBuffer: "1", NO_AT_BRIDGE: "1" };
    const port = await freePort();
    const start = (name, ...words) => webkit.#children.push(spawn(name, words, { env, cwd: home, stdio: "ignore", detached: true }));
    start("openbox");
    start("WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`);
    webkit.#session = `http://127.0.0.1:${port}`;
    await eventually(() => fetch(`${webkit.#session}/status`).catch(() => false));
    const { sessionId } = await webkit.#ask("/session", { capabilities: {} });
    webkit.#session += `/session/${sessionId}`;
    await webkit.#ask("/window/rect", { x: 0, y: 0, width: 1000, height: 700 });
    await webkit.#ask("/url", { url: address });
    return webkit;
  }

  async #ask(command, body) {
    const response = await fetch(this.#session + command, body && { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${command}: ${value.error} ${value.message}`);
    return value;
  }

  evaluate(action, ...args) {
    return this.#ask("/execute/sync", { script: `return (${action})(...arguments)`, args });
  }

  /** Under WebDriver, the browser's picker cancels itself. This is how a file is chosen instead. */
  async choose(file) {
    const [picker] = Object.values(await this.#ask("/element", { using: "css selector", value: "#picker" }));
    await this.#ask(`/element/${picker}/value`, { text: file });
  }

  /** Waits for what src/viewer/app/status_file.cpp writes. */
  async until(condition) {
    let last;
    await eventually(async () => {
      last = await this.evaluate(() => ({
        failure: "failed" in document.body.dataset && message.textContent,
        ...(globalThis.yonder?.FS?.analyzePath("/status").exists && JSON.parse(yonder.FS.readFile("/status", { encoding: "utf8" }))),
      })).catch(() => ({}));
      assert.ok(!last.failure, last.failure);
      return "frames" in last && condition(last);
    }, () => `${condition}: ${JSON.stringify(last)}`);
    return last;
  }

  /** Sends input, and waits for the frames in which the panels act on it. */
  async act(...words) {
    const { marks } = await this.until(() => true);
    xdotool(...words);
    xdotool("key", "Pause");
    return this.until((status) => status.marks > marks);
  }

  /** Waits until the page has seen the cursor there. A key may overtake the mouse. */
  async moveTo(x, y) {
    const seenAfter = async (...place) => {
      await this.evaluate(() => {
        globalThis.seen = null;
        addEventListener("pointermove", (event) => (seen = [event.clientX, event.clientY]), { once: true });
      });
      xdotool("mousemove", ...place);
      return eventually(() => this.evaluate(() => seen));
    };
    // The page moves down when the browser lists its downloads.
    const [left, top] = (await seenAfter(900, 600)).map((inside, axis) => [900, 600][axis] - inside);
    await seenAfter(left + x, top + y);
  }

  /** Sends input from the mouse, and waits until the page has had the event and the viewer has acted on it. */
  async mouse(event, ...words) {
    await this.evaluate((name) => {
      globalThis.arrived = false;
      addEventListener(name, () => (arrived = true), { once: true });
    }, event);
    xdotool(...words);
    await eventually(() => this.evaluate(() => arrived));
    return this.act("key", "Shift_L");
  }

  async click(x, y) {
    await this.moveTo(x, y);
    return this.mouse("pointerup", "click", 1);
  }

  async type(x, y, text) {
    await this.click(x, y);
    await this.until((status) => status.typing);
    await this.act("key", "ctrl+a");
    await this.act("type", "--", text);
    return this.act("key", "Return");
  }

  close() {
    for (const child of this.#children) process.kill(-child.pid, "SIGKILL");
  }
}

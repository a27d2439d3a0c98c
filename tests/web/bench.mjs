// Measures the page: its download, its memory, and how fast it settles beside the native program.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import { Tab, eventually, launchChromium, root, serve } from "./browser.mjs";

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

function download() {
  const site = path.join(root, "build-web/site");
  const files = fs.readdirSync(site, { withFileTypes: true }).filter((entry) => entry.isFile());
  return files.reduce((sum, { name }) => sum + zlib.gzipSync(fs.readFileSync(path.join(site, name))).length, 0);
}

async function settleInBrowser(browser, address) {
  const page = await browser.newPage();
  let printed;
  page.on("console", (line) => (printed ||= Number(line.text())));
  await page.goto(address);
  await eventually(() => printed);
  await page.close();
  return printed;
}

async function settling(browser) {
  const folder = path.join(root, "build-web");
  fs.writeFileSync(path.join(folder, "settle.html"), '<script src="settle.js"></script>');
  const site = await serve(folder, { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" });
  const native = [], web = [];
  for (let round = 0; round < 3; ++round) {
    native.push(Number(execFileSync(path.join(root, "build/settle"))));
    web.push(await settleInBrowser(browser, `${site}settle.html`));
  }
  return { native: median(native), web: median(web) };
}

/** The most that a process of this type has had in memory. Linux only. */
async function peakOf(browser, type) {
  const { processInfo } = await (await browser.target().createCDPSession()).send("SystemInfo.getProcessInfo");
  const peak = ({ id }) => 1024 * fs.readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+)/)[1];
  return Math.max(...processInfo.filter((process) => process.type === type).map(peak));
}

/**
 * The opening view at 1920x1080 and high quality, which the page takes when it cannot tell that it runs in software.
 * All is generated and uploaded, but no triangle is drawn: without a GPU a frame would take many seconds.
 */
async function memory(browser) {
  const before = () => {
    const gl = WebGL2RenderingContext.prototype, { getExtension } = gl;
    gl.getExtension = function (name) {
      return /debug_renderer_info|multi_draw/.test(name) ? null : getExtension.call(this, name);
    };
    gl.drawElements = gl.drawArrays = () => {};
  };
  const tab = await Tab.open(browser, `${await serve()}?test`, { viewport: { width: 1920, height: 1080 }, before });
  const { mesh_bytes: meshes } = await tab.settled();
  const peak = await peakOf(browser, "renderer");

  // Strokes on a world without true coasts keep the most.
  const strokes = [];
  for (const stroke of ["forest,500,14000,17000", "sea,500,14500,17700", "mountains,3000,12000,15000", "river,200,9000,17000,4000,0"]) {
    strokes.push(stroke);
    await tab.page.evaluate((hash) => void (location.hash = hash), `world=highlands&at=13925,210,17714&sketch.strokes=${strokes.join(".")}`);
    await tab.until((status) => status.strokes === strokes.length && status.idle);
    await eventually(() => tab.page.url().endsWith("&end")); // Or the page's own address could overwrite the next.
  }
  const [used, heap] = await tab.page.evaluate(() => [4 * yonder.HEAP32.findLastIndex((word) => word !== 0), yonder.HEAP32.byteLength]);
  return { meshes, tab: peak, used, heap };
}

console.log(`Download, gzipped: ${megabytes(download())}`);
for (const measure of [
  async (browser) => {
    const { native, web } = await settling(browser);
    return `Settled: ${web.toFixed(0)} ms, against ${native.toFixed(0)} ms natively: ${(web / native).toFixed(2)}x`;
  },
  async (browser) => {
    const { tab, meshes, used, heap } = await memory(browser);
    return `Peak memory of the tab's process: ${megabytes(tab)}. Meshes, on the GPU: ${megabytes(meshes)}\n` +
      `Heap ever used, after strokes: ${megabytes(used)} of ${megabytes(heap)}`;
  },
]) {
  const browser = await launchChromium();
  console.log(await measure(browser).finally(() => browser.close()));
}

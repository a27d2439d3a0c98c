// Checks that this browser can run the program, and fetches it.

/** A reason to show to the user, as it is. */
export class Refusal extends Error {}

// The smallest module with a SIMD instruction: one function that returns i8x16.splat(0).
const SIMD_PROBE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11);

const MARK = "isolated"; // Ends the query of the load that should have threads, so that there is never a third.
const secondLoad = new URLSearchParams(location.search).has(MARK);

export function requireAbilities() {
  if (!document.createElement("canvas").getContext("webgl2")) {
    throw new Refusal("Yonder needs WebGL 2, which this browser lacks or has switched off.");
  }
  if (!globalThis.WebAssembly?.validate(SIMD_PROBE)) {
    throw new Refusal("Yonder needs WebAssembly with SIMD, which this browser lacks. A newer version will have it.");
  }
}

/** Returns if the page may use threads. On a host that does not allow them, it has isolate.js do so, and loads again. */
export async function requireThreads() {
  if (secondLoad) history.replaceState(null, "", location.pathname + location.search.slice(0, -MARK.length - 1) + location.hash);
  if (globalThis.crossOriginIsolated && globalThis.SharedArrayBuffer) return;
  const refusal = new Refusal(isSecureContext
    ? "Yonder needs threads, which this browser does not allow here. A private window, or a frame in another page, may be why."
    : "Yonder needs threads, which browsers allow only at an https address or on localhost.");
  if (secondLoad) throw refusal;
  try {
    await navigator.serviceWorker.register("isolate.js");
    await navigator.serviceWorker.ready;
  } catch {
    throw refusal;
  }
  // After location.reload(), Chromium would keep this page, and answer its own reload button with it.
  location.replace(`${location.pathname}${location.search ? `${location.search}&` : "?"}${MARK}${location.hash}`);
  await new Promise(() => {});
}

export const wasReloaded = () => secondLoad || performance.getEntriesByType("navigation")[0]?.type !== "navigate";

async function fetchWithProgress(name, bar) {
  const [response, size] = await Promise.all([fetch(name), fetch("size.txt").then((found) => found.text())]);
  if (!response.ok) throw new Refusal(`${name} could not be loaded: the server says ${response.status}.`);
  // Content-Length would be that of the compressed file. Without the size, the bar only says that it is busy.
  const known = Number(size) > 0;
  if (known) bar.max = Number(size);
  const parts = [];
  for (const reader = response.body.getReader(); ; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts).arrayBuffer();
    parts.push(value);
    if (known) bar.value = parts.reduce((sum, part) => sum + part.length, 0);
  }
}

function runScript(name) {
  return new Promise((resolve, reject) => {
    const onerror = () => reject(new Refusal(`${name} could not be loaded.`));
    document.head.append(Object.assign(document.createElement("script"), { src: name, onload: resolve, onerror }));
  });
}

/** Fills in `module` as Emscripten's Module. */
export async function loadProgram(module, bar) {
  [module.wasmBinary] = await Promise.all([fetchWithProgress("yonder.wasm", bar), runScript("yonder.js")]);
  await globalThis.createYonder(module);
}

// Unsaved drawings, in the browser's storage, where they outlast their tabs. A tab holds a lock on each entry that it
// writes, so no other takes that for one that was left behind.

const PREFIX = `yonder ${location.pathname} unsaved `;

let entry = null; // This tab's, for the world that is open.
let entryWorld = 0;

/** Takes the lock for as long as the page lives, unless it is held. Returns whether it did. */
function claim(name) {
  return new Promise((resolve) => {
    const hold = (lock) => (resolve(lock !== null), lock && new Promise(() => {}));
    navigator.locks.request(name, { ifAvailable: true }, hold).catch(() => resolve(false));
  });
}

/** The entries of tabs that have closed, the newest first. */
export async function leftDrawings() {
  try {
    const held = (await navigator.locks.query()).held.map((lock) => lock.name);
    return Object.keys(localStorage).filter((name) => name.startsWith(PREFIX) && !held.includes(name)).sort().reverse();
  } catch {
    return []; // Storage is switched off.
  }
}

/** Takes over the entry that holds a reloaded tab's `state`, or without one the newest. Returns the state to start from. */
export async function resumeDrawing(state) {
  for (const name of await leftDrawings()) {
    const kept = localStorage.getItem(name);
    if (!kept || (state && kept !== state) || !(await claim(name))) continue;
    entry = name;
    return kept;
  }
  return state;
}

/**
 * Returns whether it is safe to close the tab. `state` is null if no drawing is unsaved, and empty if it is too large.
 * When `world` changes, the entry of the last one stays as it is.
 */
export function keepDrawing(state, world) {
  if (world !== entryWorld) [entry, entryWorld] = [null, world];
  try {
    if (state === null && entry) localStorage.removeItem(entry);
    if (!state) return state === null;
    if (!entry) claim((entry = `${PREFIX}${Date.now()} ${Math.random()}`));
    localStorage.setItem(entry, state);
    return true;
  } catch {
    return false; // Storage is full, or switched off.
  }
}

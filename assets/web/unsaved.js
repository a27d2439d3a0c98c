// Unsaved drawings, in the browser's storage, where they outlast their tabs. A tab holds a lock on each entry that it
// writes, so no other takes that for one that was left behind.

const PREFIX = `yonder ${location.pathname} unsaved `;

const entries = new Map(); // This tab's, by the number of their world. The one that it starts with is 0.
const unsaved = new Set(); // The numbers of those that have an unsaved drawing.

// Any other storage may be cleared when the window closes, as a private window's is, and nothing tells which will be.
let isPersistent = false;
navigator.storage?.persisted?.().then((answer) => (isPersistent = answer), () => {});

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
    entries.set(0, name);
    return kept;
  }
  return state;
}

/**
 * Returns whether it is safe to close the tab. `state` is null if no drawing is unsaved, and empty if it is too large.
 * The entries of other worlds stay as they are, since Undo can go back to them.
 */
export function keepDrawing(state, world) {
  unsaved[state === null ? "delete" : "add"](world);
  try {
    if (state === null && entries.has(world)) localStorage.removeItem(entries.get(world));
    if (state && !entries.has(world)) claim(entries.set(world, `${PREFIX}${Date.now()} ${Math.random()}`).get(world));
    if (state) localStorage.setItem(entries.get(world), state);
    return state !== "" && (isPersistent || unsaved.size === 0);
  } catch {
    return unsaved.size === 0; // Storage is full, or switched off.
  }
}

// Older versions of Emscripten take the fetch of newer versions of Node for a browser's, and load nothing with it.
if (typeof process === "object") delete globalThis.fetch;

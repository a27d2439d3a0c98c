// A service worker. Threads need two headers that a plain static host cannot send, so it adds them. It caches nothing.
self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => event.respondWith(withIsolation(event.request)));

async function withIsolation(request) {
  // Asking the host each time keeps the script and the program of one release together.
  const response = await fetch(request, { cache: "no-cache" });
  if (response.status === 0) return response; // A redirect, which cannot be changed.
  const headers = new Headers(response.headers);
  headers.set("Cross-Origin-Opener-Policy", "same-origin");
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

// The service worker. It holds one whole release, and serves nothing from any other.

/**
 * Filled in by scripts/lib/stamp.js: the release's name, and each file's hash.
 * @type {{ name: string, files: Record<string, string> }}
 */
const RELEASE = { name: "", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const prefix = `eclose ${worker.registration.scope} `;
const cacheName = prefix + RELEASE.name;

async function download() {
  // The hashes make this fail, to be tried again later, while a server holds half of each of two releases.
  const requests = Object.entries(RELEASE.files).map(([file, integrity]) => new Request(file, { integrity, cache: "no-cache" }));
  await (await caches.open(cacheName)).addAll(requests);
}

async function dropOlderReleases() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function takeOverIfAlone() {
  const tabs = await worker.clients.matchAll({ includeUncontrolled: true });
  if (tabs.filter((tab) => tab.url.startsWith(worker.registration.scope)).length <= 1) await worker.skipWaiting();
}

worker.addEventListener("install", (event) => event.waitUntil(download()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlderReleases()));
worker.addEventListener("message", (event) => event.waitUntil(takeOverIfAlone()));
worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const file = address.slice(worker.registration.scope.length) || "index.html";
  if (event.request.method !== "GET" || !address.startsWith(worker.registration.scope) || !Object.hasOwn(RELEASE.files, file)) return;
  event.respondWith(caches.match(file, { cacheName, ignoreVary: true }).then((cached) => cached ?? fetch(event.request)));
});

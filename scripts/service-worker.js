// Keeps the site for use offline. The build puts VERSION and FILES before this text.
const FAMILY = `avro-playground ${self.registration.scope} `;
const CACHE = FAMILY + VERSION;

self.addEventListener('install', (event) => {
  event.waitUntil(
    caches
      .open(CACHE)
      .then((cache) =>
        cache.addAll(FILES.map((file) => new Request(file, { cache: file === './' ? 'reload' : 'default' }))),
      ),
  );
});

// A new version takes over only once the old one's tabs have closed, so none of them loses its files.
self.addEventListener('activate', (event) => {
  const dropOld = async () => {
    for (const name of await caches.keys()) if (name.startsWith(FAMILY) && name !== CACHE) await caches.delete(name);
    await self.clients.claim();
  };
  event.waitUntil(dropOld());
});

self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET' && event.request.url.startsWith(self.registration.scope))
    event.respondWith(respond(event.request));
});

async function respond(request) {
  const cache = await caches.open(CACHE);
  // The page itself is asked for first, so that a new version shows at once. All else has its hash in its name.
  if (request.mode === 'navigate') return fetch(request).catch(() => cache.match('./', { ignoreVary: true }));
  const kept = await cache.match(request, { ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(request);
  if (response.ok) cache.put(request, response.clone()).catch(() => {});
  return response;
}

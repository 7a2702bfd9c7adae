// The service worker. It keeps one whole build, so the page works offline. A newer one takes over
// only when the last old tab has closed, so no tab loses the files that it still needs.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// Several copies of the site may share an origin, so the name holds the scope.
const PREFIX = `tribase ${worker.registration.scope} `;
const BUILD = "BUILD_ID";
const CACHE = PREFIX + BUILD;
const FILES = ["BUILD_FILES"];
/** By its name, since not every host answers for a folder. */
const PAGE = "index.html";
const PATIENCE_MS = 3000;

/** A file is the same for every request, whatever a server's `Vary` header says. */
const ANY_REQUEST = { ignoreVary: true };

/** A response that bears no mark of a redirect: browsers refuse to open a page from one that does.
 * @type {(path: string, cache?: RequestCache) => Promise<Response>} */
async function download(path, cache) {
  const response = await fetch(path, { cache });
  // A host may move a file, or send the page to its folder. A sign-in form is neither.
  const isAnother = response.redirected && path !== PAGE && !new URL(response.url).pathname.endsWith(path);
  if (!response.ok || isAnother) throw new Error(`${path} could not be fetched`);
  return response.redirected ? new Response(response.body, response) : response;
}

/** Fetches what the copy lacks. The page comes last, so a kept page has all its files. */
async function keepBuild() {
  const cache = await caches.open(CACHE);
  const kept = new Set((await cache.keys()).map((request) => request.url));
  const lacks = (/** @type {string} */ path) => !kept.has(new URL(path, location.href).href);
  await Promise.all(FILES.filter(lacks).map(async (path) => cache.put(path, await download(path))));
  if (!lacks(PAGE)) return;
  const page = await download(PAGE, "reload");
  if (!(await page.clone().text()).includes(BUILD)) throw new Error("the page is of another build");
  await cache.put(PAGE, page);
}

async function dropOtherBuilds() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** The newest page if the network answers soon, and the kept one otherwise.
 * @type {(request: Request) => Promise<Response>} */
async function page(request) {
  const fresh = fetch(request);
  const kept = await caches.match(PAGE, { ...ANY_REQUEST, cacheName: CACHE });
  if (!kept) return fresh;
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh.then((response) => (response.status < 400 ? response : kept), () => kept), late]);
}

/** A file's address names its build, so any kept copy is the right one.
 * @type {(request: Request) => Promise<Response>} */
const file = async (request) => (await caches.match(request, ANY_REQUEST)) ?? fetch(request);

worker.addEventListener("install", (event) => event.waitUntil(keepBuild()));
// The browser may clear the copy and keep this worker, so each visit asks for a refill.
worker.addEventListener("message", (event) => event.waitUntil(keepBuild().catch(() => undefined)));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherBuilds()));
worker.addEventListener("fetch", (event) => {
  const path = event.request.url.slice(worker.registration.scope.length).split(/[?#]/)[0];
  const isPage = event.request.mode === "navigate" && ["", PAGE].includes(path);
  event.respondWith(isPage ? page(event.request) : file(event.request));
});

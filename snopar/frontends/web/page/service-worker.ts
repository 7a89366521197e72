// Keeps the site for visits with no network. Assets are named by their content, so never go stale.

interface Lasting extends Event {
  waitUntil(work: Promise<unknown>): void;
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  oninstall(event: Lasting): void;
  onactivate(event: Lasting): void;
  onmessage(event: Lasting & { data: string }): void;
  onfetch(event: { request: Request; respondWith(response: Promise<Response>): void }): void;
};
/** site.py puts these in front: what every visit needs, and what only some do. */
declare const NEEDED: string[];
declare const OPTIONAL: string[];

const { scope } = self.registration;
const absolute = (url: string) => new URL(url, scope).href;
const assets = [...NEEDED, ...OPTIONAL].map(absolute);
const page = absolute("index.html");
const opened = () => caches.open(`snopar ${scope}`);

async function asset(url: string) {
  const cache = await opened();
  const kept = await cache.match(url, { ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(url);
  if (response.ok) await cache.put(url, response.clone()).catch(() => {});
  return response;
}

async function install() {
  for (const url of NEEDED) if (!(await asset(absolute(url))).ok) throw new Error(url);
  // Some hosts redirect index.html to its folder, and a redirected answer cannot open a page.
  const response = await fetch(page, { cache: "no-cache" });
  if (!response.ok) throw new Error(page);
  await (await opened()).put(page, new Response(response.body, response));
  await self.skipWaiting();
}

async function activate() {
  const cache = await opened();
  for (const { url } of await cache.keys()) {
    if (url !== page && !assets.includes(url)) await cache.delete(url);
  }
  await self.clients.claim();
}

/** The network comes first, so that a new version of the site is seen at once. */
async function newestPage(request: Request) {
  const options = {
    cache: "no-cache",
    redirect: "manual",
    signal: AbortSignal.timeout(5000),
  } as const;
  const fresh = await fetch(request.url, options).catch(() => Response.error());
  if (fresh.type !== "error" && fresh.status < 500) return fresh;
  return (await (await opened()).match(page, { ignoreVary: true })) ?? fresh;
}

self.oninstall = (event) => event.waitUntil(install());
self.onactivate = (event) => event.waitUntil(activate());
self.onmessage = (event) => {
  if (OPTIONAL.includes(event.data)) event.waitUntil(asset(absolute(event.data)));
};
self.onfetch = (event) => {
  const url = event.request.url.replace(/[?#].*/, "");
  if (assets.includes(url)) event.respondWith(asset(url));
  else if (url === scope || url === page) event.respondWith(newestPage(event.request));
};

export {};

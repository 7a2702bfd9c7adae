// Starts the page, and has it kept for offline use. What is thrown here, guard.js shows.
import start from "./app.js";

/** Time for the first answer to be drawn. */
const KEEP_AFTER_MS = 500;

async function keepOffline() {
  const registration = await navigator.serviceWorker.register("./offline.js");
  // A worker that is installed already checks that its copy is still whole.
  for (const worker of [registration.active, registration.waiting]) worker?.postMessage("refill");
}

const root = document.documentElement;
// The page finds its workers beside this script, in the folder of the same build.
root.dataset.files = new URL(".", import.meta.url).href;

if (!document.getElementById("live-reload")) {
  // Without a service worker (plain http, some private windows) the page simply needs the network.
  addEventListener("answered", () => setTimeout(() => keepOffline().catch(() => undefined), KEEP_AFTER_MS), { once: true });
}
// A download that fails or breaks off is a TypeError, in words that differ by browser and help nobody.
if (!root.hasAttribute("data-refused")) start().catch((error) => reportError(error instanceof TypeError ? "its files could not be loaded" : error));

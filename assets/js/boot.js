// Starts the page, and has it kept for offline use.
import start from "./app.js";

// The page finds its workers beside this script, in the folder of the same build.
document.documentElement.dataset.files = new URL(".", import.meta.url).href;

try {
  await start();
  // Without a service worker (plain http, some private windows) the page simply needs the network.
  navigator.serviceWorker?.register("./offline.js").catch(() => undefined);
} catch (error) {
  const status = document.getElementById("loading-status");
  if (status) status.textContent = `Tribase could not start (${error}). Reload the page to try again.`;
}

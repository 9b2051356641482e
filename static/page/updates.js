// Installs the service worker, and offers each new version. Only the user starts an update, so
// none comes in the middle of a lecture or a run.

import { notify } from "./notices.js";

/** The first view has the network to itself for this long. */
const DELAY_MS = 1500;

/** The version that has served this page. Another tab may replace it during that delay. */
const SERVED_BY = navigator.serviceWorker?.controller;

/** @param {() => void} reload */
function offer(reload) {
  notify("update", "A new version is ready", "Reloading keeps your settings, and starts simulations afresh.", {
    Reload: reload,
    Later: () => document.getElementById("update")?.remove(),
  });
}

async function register() {
  const registration = await navigator.serviceWorker.register("service-worker.js");
  let [hasAsked, isKept] = [false, navigator.serviceWorker.controller !== null];
  const update = () => {
    hasAsked = true;
    if (registration.waiting) registration.waiting.postMessage("take over");
    else location.reload();
  };
  const check = () => isKept && registration.waiting && offer(update);
  const watch = () => registration.installing?.addEventListener("statechange", check);
  registration.addEventListener("updatefound", watch);
  watch();
  check();
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (hasAsked) location.reload();
    else if (isKept) offer(update);
    isKept = true;
  });
  if (SERVED_BY && navigator.serviceWorker.controller !== SERVED_BY) offer(update);
  // Offline this fails, and nothing is new.
  document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => {}));
}

export function keepOffline() {
  const isRelease = document.querySelector("meta[http-equiv=Content-Security-Policy]") !== null;
  // Browsers keep service workers from plain HTTP and from some private windows. The page works without.
  if (isRelease && navigator.serviceWorker && window.top === window) setTimeout(() => register().catch(() => {}), DELAY_MS);
}

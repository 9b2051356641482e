// Starts the page, and says so if it cannot start or has crashed. Neither message needs the app.

import instantiate from "./app.js";
import { notify } from "./notices.js";
import { start } from "./parts.js";
import { keepOffline } from "./updates.js";

const OWN_FILES = new URL(".", import.meta.url).href;

/** @param {unknown} error */
function reportCrash(error) {
  // The errors of browser extensions arrive here too.
  if (!(error instanceof Error && error.stack?.includes(OWN_FILES))) return;
  document.getElementById("root")?.setAttribute("inert", "");
  notify("crash", "Tannerlab has crashed", `${error.message}. Your settings are in the link, so reloading loses none.`, {
    Reload: () => location.reload(),
    "Start afresh in a new tab": () => open(location.pathname),
  });
}

addEventListener("error", (event) => reportCrash(event.error));
addEventListener("unhandledrejection", (event) => reportCrash(event.reason));

try {
  // A lesson or a talk may lead through any lab.
  const route = /[?&](lesson=|mode=present)/.test(location.hash) ? "any" : (location.hash.match(/^#\/*(\w+)/)?.[1] ?? "anytime");
  await start(instantiate, route);
} catch (error) {
  notify("crash", "Tannerlab cannot start", `${error}. It needs a browser with WebAssembly and its vectors.`, { Reload: () => location.reload() });
}
keepOffline();

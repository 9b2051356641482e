// Starts the page, and says so if it cannot start or has crashed. Neither message needs the app.

import instantiate from "./app.js";
import { download } from "./download.js";
import { notify } from "./notices.js";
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
  await instantiate({ module_or_path: await download() });
} catch (error) {
  document.querySelector(".loading")?.remove();
  notify("crash", "Tannerlab cannot start", `${error}. It needs a browser with WebAssembly and its vectors.`, { Reload: () => location.reload() });
}
keepOffline();

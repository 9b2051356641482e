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

async function start() {
  try {
    await instantiate({ module_or_path: await download() });
  } catch (error) {
    document.getElementById("loading")?.remove();
    const cause = error instanceof Error ? error.message : error;
    notify("crash", "Tannerlab cannot start", `${cause}. The connection may have failed, or the site may have changed since this page was stored.`, { Reload: () => location.reload() });
  }
  keepOffline();
}

// The guard in index.html may have refused this browser or this address.
if (!document.getElementById("crash")) await start();

// The worker that runs on the page's own code, which the page hands it.

import instantiate from "./app.js";

// The page listens for uncaught errors, and a rejected promise is not one.
addEventListener("message", ({ data }) => instantiate({ module_or_path: data }).catch(reportError), { once: true });

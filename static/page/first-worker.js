// The worker that runs on the page's own code, which the page hands it.

import instantiate from "./app.js";
import { start } from "./parts.js";

// The page listens for uncaught errors, and a rejected promise is not one.
addEventListener("message", ({ data }) => start(instantiate, data).catch(reportError), { once: true });

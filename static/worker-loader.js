// Starts a simulation worker. The query names the page's build, which keeps caches from answering
// with the files of another.

/** @param {unknown} error */
function fail(error) {
  // The page listens for uncaught errors, and a rejected promise is not one.
  self.reportError(error);
}

importScripts(`worker.js${self.location.search}`);
wasm_bindgen({ module_or_path: `worker_bg.wasm${self.location.search}` }).catch(fail);

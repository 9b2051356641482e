// Shows the front page's text before the app has arrived, and says why the page cannot start, where no other script
// would get to say so. It is written into index.html, and keeps to syntax that old browsers read.

(function () {
  const loading = /** @type {HTMLElement} */ (document.getElementById("loading"));
  const front = /** @type {HTMLElement} */ (document.getElementById("front"));
  const bar = /** @type {HTMLElement} */ (document.querySelector(".top"));
  loading.hidden = false;

  /** On the front page, the news of the download stands where the live decoding will be. */
  function followAddress() {
    if (!document.contains(bar)) return;
    front.hidden = !/^(#\/*\??)?$/.test(location.hash);
    if (front.hidden) bar.after(loading);
    else front.getElementsByClassName("showcase")[0].append(loading);
  }
  followAddress();
  addEventListener("hashchange", followAddress);

  /** @param {string} cause */
  function refuse(cause) {
    if (loading.id === "crash") return;
    loading.id = "crash";
    loading.setAttribute("role", "alert");
    loading.textContent = `Tannerlab cannot start: ${cause}`;
  }

  /** A module with one function, whose type takes a 128-bit vector. */
  const WITH_VECTORS = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0]);

  if (location.protocol === "file:") {
    refuse("browsers do not run it from a file. Put its folder on a web host, or run “python3 -m http.server” there and open the address that this prints.");
  } else if (self.origin === "null") {
    refuse("its frame is sandboxed. The sandbox attribute must have allow-scripts and allow-same-origin.");
  } else if (!("popover" in HTMLElement.prototype && self.WebAssembly && WebAssembly.validate(WITH_VECTORS))) {
    refuse("this browser is too old, or has WebAssembly turned off. It needs Chrome or Edge 114, Firefox 125 or Safari 17, or a later one.");
  }

  const onError = (/** @type {Event} */ event) => {
    if (event.target === document.getElementById("boot")) refuse("its files could not be loaded. The site may have changed since this page was stored, so reload it.");
  };
  addEventListener("error", onError, true);
})();

/** Loads and starts the worker's WebAssembly. The generated `worker.js` defines it. */
declare function wasm_bindgen(options: { module_or_path: string }): Promise<unknown>;

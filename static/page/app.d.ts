/** Instantiates the WebAssembly and runs its `main`. The build generates this module. */
export default function instantiate(options?: { module_or_path: WebAssembly.Module }): Promise<unknown>;

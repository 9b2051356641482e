/** Instantiates the WebAssembly, and gives its exports. The build generates this module. */
export default function instantiate(options?: { module_or_path: WebAssembly.Module }): Promise<WebAssembly.ModuleImports>;

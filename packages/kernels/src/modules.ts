export interface KernelModule {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly module: WebAssembly.Module;
}

/** The import of the memory, up to the byte whose second bit says that it is shared. */
const MEMORY_IMPORT = "\x03env\x06memory\x02";

const compiled = [new Map<string, KernelModule>(), new Map<string, KernelModule>()];

/** Compiles a base64-encoded module once. Its forms for shared and for private memory differ in one bit. */
export function kernelModule(base64: string, shared: boolean): KernelModule {
  const known = compiled[Number(shared)];
  let found = known.get(base64);
  if (found === undefined) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    if (shared) bytes[text.indexOf(MEMORY_IMPORT) + MEMORY_IMPORT.length] |= 2;
    found = { bytes, module: new WebAssembly.Module(bytes) };
    known.set(base64, found);
  }
  return found;
}

/** The smallest WebAssembly module. Compiling it fails wherever WebAssembly is switched off or forbidden. */
export const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

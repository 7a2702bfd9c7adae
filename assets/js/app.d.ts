/** The glue that wasm-bindgen writes beside boot.js at build time. */
export default function start(): Promise<unknown>;

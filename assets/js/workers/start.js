// Starts the engine in a worker. A message that is a string tells the page of a failure.
importScripts("./worker.js");

// @ts-expect-error -- worker.js, which wasm-bindgen writes at build time, declares it.
wasm_bindgen({ module_or_path: "./worker_bg.wasm" }).catch((/** @type {unknown} */ error) => postMessage(String(error)));

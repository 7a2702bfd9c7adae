// Follows the glue that wasm-bindgen writes for a worker, and starts it.
// A message that is a string tells the page of a failure.

// @ts-expect-error -- the glue declares it.
wasm_bindgen({ module_or_path: location.href.replace(/\.js$/, "_bg.wasm") }).catch((/** @type {unknown} */ error) => postMessage(String(error)));

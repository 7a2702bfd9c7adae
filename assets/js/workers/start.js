// Follows the glue that wasm-bindgen writes for a worker, and starts it.
// A message that is a string tells the page of a failure.

// @ts-expect-error -- the glue declares it.
wasm_bindgen({ module_or_path: location.pathname.replace(/\.js$/, "_bg.wasm") }).catch((/** @type {unknown} */ error) => {
  // A trap, or a lack of memory. Anything else is a download that failed, broke off or brought another file.
  const hasArrived = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
  postMessage(hasArrived ? String(error) : "its files could not be loaded");
});

// Follows the loader that wasm-split-cli writes, and takes the place of `fetch` in that module.

/** The loader compiles as it downloads, which browsers refuse unless the response has wasm's type.
 * @type {(address: URL) => Promise<Response>} */
export async function fetch(address) {
  const type = "application/wasm";
  const response = await globalThis.fetch(address);
  // The browser keeps compiled code only for a response that it made itself.
  if (!response.ok || response.headers.get("content-type") === type) return response;
  return new Response(response.body, { headers: { "content-type": type } });
}

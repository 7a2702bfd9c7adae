// A static file server on loopback: node serve.js FOLDER PORT [SUB-PATH]
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** @typedef {(request: import("node:http").IncomingMessage, response: import("node:http").ServerResponse) => unknown} Quirk */

/** With a quirk, which sees each request first and may answer it, tests imitate other hosts.
 * @type {(folder: string, port: number, prefix?: string, quirk?: Quirk) => Promise<import("node:http").Server>} */
export function serve(folder, port, prefix = "/", quirk = () => {}) {
  const server = createServer(async (request, response) => {
    quirk(request, response);
    if (response.writableEnded) return;
    try {
      const path = normalize(decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname));
      if (!path.startsWith(prefix)) throw new Error("outside the site");
      const file = join(folder, path.slice(prefix.length) || "index.html");
      const body = await readFile(file);
      const type = response.getHeader("content-type") ?? TYPES[extname(file)] ?? "text/plain";
      response.writeHead(200, { "content-type": type, "cache-control": "no-cache" }).end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) => server.on("error", reject).listen(port, "127.0.0.1", () => resolve(server)));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder, port, prefix = "/"] = process.argv.slice(2);
  try {
    await serve(folder, Number(port), prefix);
    console.log(`Tribase is at http://127.0.0.1:${port}${prefix} (Ctrl+C stops it)`);
  } catch (error) {
    console.error(`tribase: cannot serve on port ${port}; try another, as in scripts/serve 8081 (${error})`);
    process.exit(1);
  }
}

// Lays out the site: index.html and the service worker at the top, and all other files in a folder
// named after a digest of the whole. So a page never meets the files of another build.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";

const FONTS = {
  "source-sans-3": ["400-normal", "600-normal"],
  "stix-two-text": ["400-normal", "400-italic"],
};
const LINKED_FILE = /(?<=\b(?:href|src)=")(?:assets|style)\/[^"]+/g;
const GUARD = "assets/js/guard.js";
const RELOAD_NONCE = "live-reload";

/** @type {(contents: Buffer[], text: string) => string} */
export const digest = (contents, text) =>
  contents.reduce((hash, content) => hash.update(`\0${content.length}\0`).update(content), createHash("sha256").update(text)).digest("hex");

/** @type {(contents: Buffer[]) => number} */
export const gzippedKilobytes = (contents) => Math.ceil(contents.reduce((sum, content) => sum + gzipSync(content).length, 0) / 1000);

/** @type {(path: string, name?: string) => [string, Buffer]} */
const file = (path, name = basename(path)) => [name, readFileSync(path)];

/** @type {() => [string, Buffer][]} */
const fonts = () =>
  Object.entries(FONTS).flatMap(([font, faces]) => [
    file(`node_modules/@fontsource/${font}/LICENSE`, `${font}-license.txt`),
    ...faces.map((face) => file(`node_modules/@fontsource/${font}/files/${font}-latin-${face}.woff2`)),
  ]);

/** @type {(page: string, source: string) => string} */
const allowingScript = (page, source) => page.replace("script-src 'self'", `$& '${source}'`);

/** The guard stands in the page itself, since it must speak when no other file arrives.
 * @type {(page: string) => string} */
function withGuard(page) {
  const guard = readFileSync(GUARD, "utf8").replaceAll("\r", "");
  const hash = createHash("sha256").update(guard).digest("base64");
  return allowingScript(page, `sha256-${hash}`).replace(`<script src="${GUARD}"></script>`, () => `<script>${guard}</script>`);
}

/** Trunk's server fills in this script as it sends it, so no hash can name it.
 * @type {(page: string, script: string) => string} */
const withLiveReload = (page, script) =>
  allowingScript(page, `nonce-${RELOAD_NONCE}`).replace("</body>", () => `<script id="live-reload" nonce="${RELOAD_NONCE}">${script}</script></body>`);

/** Every file of the site, by its path. Those that name others come last.
 * @type {(profile: string, programs: [string, Buffer][], liveReload?: string) => Map<string, Buffer>} */
export function assemble(profile, programs, liveReload) {
  const source = withGuard(readFileSync("index.html", "utf8").replace(/\s*<!--[^]*?-->|\s*<link data-trunk[^>]*>/g, ""));
  const offline = readFileSync("assets/js/workers/offline.js", "utf8");
  const files = [...programs, ...fonts(), ...(source.match(LINKED_FILE) ?? []).map((path) => file(path))];
  const build = `${profile}-${digest(files.map(([, content]) => content), source + offline).slice(0, 12)}`;

  const site = new Map(files.map(([name, content]) => [`${build}/${name}`, content]));
  if (site.size < files.length) throw new Error("two files of the site have the same name");
  const page = source.replace(LINKED_FILE, (path) => `./${build}/${basename(path)}`);
  site.set("offline.js", Buffer.from(offline.replace("BUILD_ID", build).replace('["BUILD_FILES"]', JSON.stringify([...site.keys()]))));
  return site.set("index.html", Buffer.from(liveReload ? withLiveReload(page, liveReload) : page));
}

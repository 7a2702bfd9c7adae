// Turns trunk's output into dist/: index.html and the service worker at the top, and all other
// files in a folder named after the build.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const SOURCES = [".cargo", "Cargo.lock", "Cargo.toml", "Trunk.toml", "assets", "index.html", "package-lock.json", "scripts/lib/site.js", "src", "style"];
const STAGE = "target/trunk";
const FONTS = ["source-sans-3", "stix-two-text"];
const BUDGET_KB = 1000;

/** @type {(path: string) => string[]} */
const filesUnder = (path) => (statSync(path).isDirectory() ? readdirSync(path).sort().flatMap((name) => filesUnder(join(path, name))) : [path]);

/** @type {(profile: string) => string} */
function buildId(profile) {
  const hash = createHash("sha256");
  for (const file of SOURCES.flatMap(filesUnder)) hash.update(`${file}\0`).update(readFileSync(file));
  return `${profile}-${hash.digest("hex").slice(0, 12)}`;
}

/** @type {(build: string) => void} */
function assemble(build) {
  rmSync("dist", { recursive: true, force: true });
  cpSync(STAGE, "dist/files", { recursive: true });
  rmSync("dist/files/index.html");
  for (const font of FONTS) cpSync(`node_modules/@fontsource/${font}/LICENSE`, `dist/files/${font}-license.txt`);
  const files = readdirSync("dist/files").map((name) => `${build}/${name}`);
  // Told to inject no script, trunk leaves its own link to the page's wasm behind.
  const page = readFileSync(`${STAGE}/index.html`, "utf8").replace(/<link data-trunk[^>]*>/g, "");
  writeFileSync("dist/index.html", page.replaceAll("BUILD_ID", build));
  const offline = readFileSync("assets/js/workers/offline.js", "utf8");
  writeFileSync("dist/offline.js", offline.replace("BUILD_ID", build).replace('["BUILD_FILES"]', JSON.stringify(files)));

  const kilobytes = Math.ceil(filesUnder("dist").reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0) / 1000);
  console.error(`tribase: wrote dist/, ${kilobytes} KB gzipped`);
  // Last, since this folder is what marks the build as done.
  renameSync("dist/files", `dist/${build}`);
  if (build.startsWith("release") && kilobytes > BUDGET_KB) console.error(`tribase: that is past the budget of ${BUDGET_KB} KB`);
}

const [command, argument] = process.argv.slice(2);
if (command === "id") console.log(buildId(argument));
else assemble(argument);

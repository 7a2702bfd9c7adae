// Compiles the site and writes it to a folder: node build.js release|debug FOLDER
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { assemble, gzippedKilobytes } from "./site.js";
import { compile } from "./wasm.js";

const [profile, folder] = process.argv.slice(2);

/** The script that `trunk serve` adds to its copy of the page.
 * @type {() => string | undefined} */
function liveReload() {
  const staged = join(folder, "index.html");
  if (folder !== process.env.TRUNK_STAGING_DIR || !existsSync(staged)) return undefined;
  return readFileSync(staged, "utf8").match(/<script>([^]*?__TRUNK_ADDRESS__[^]*?)<\/script>/)?.[1];
}

try {
  const site = assemble(profile, await compile(profile), liveReload());
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
  for (const [path, content] of site) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const size = profile === "release" ? `, ${gzippedKilobytes([...site.values()])} KB gzipped` : "";
  console.error(`tribase: wrote the ${profile} site${size}`);
} catch (error) {
  console.error(`tribase: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}

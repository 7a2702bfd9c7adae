// Compiles the page and its workers: cargo and wasm-bindgen, and for a release wasm-split-cli and wasm-opt.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "./site.js";

const TARGET = "wasm32-unknown-unknown";
const PAGE = "app";
/** What wasm-split-cli makes of the page besides its main part: the rest, and the script that loads that. */
const [PANELS, PANELS_LOADER] = ["split_panels.wasm", "__wasm_split.js"];
const WORKERS = ["base", "worker", "files"];

/** With little inlining and sorted by name, similar functions stand side by side and compress better. */
const OPTIMISE = ["-O2", "--one-caller-inline-max-function-size=10", "--reorder-functions-by-name"];
const FEATURES = ["--enable-simd", "--enable-bulk-memory", "--enable-nontrapping-float-to-int"];
const WITH_SIMD = ["--config", `target.${TARGET}.rustflags=["-Ctarget-feature=+simd128"]`];

/** The runs of cargo. A debug build is one, so that the library is compiled once.
 * @type {Record<string, { profile: string, features: string, programs: string[], flags: string[] }[]>} */
const BATCHES = {
  debug: [{ profile: "dev", features: "app,worker", programs: [PAGE, ...WORKERS], flags: [] }],
  release: [
    { profile: "page", features: "split", programs: [PAGE], flags: ["--", "-Clink-arg=--emit-relocs"] },
    { profile: "release", features: "worker", programs: WORKERS, flags: WITH_SIMD },
  ],
};

/** @type {(command: string, words: string[]) => Promise<void>} */
async function run(command, words) {
  const [code] = await once(spawn(command, words, { stdio: "inherit" }), "exit");
  if (code !== 0) throw new Error(`${command} failed`);
}

/** The program's wasm and its JavaScript glue. They are made again only if the program has changed.
 * @type {(compiled: string, name: string, isDebug: boolean) => Promise<[string, Buffer][]>} */
async function bind(compiled, name, isDebug) {
  const [program, folder] = [join(compiled, `${name}.wasm`), join(compiled, "bound", name)];
  const [wasm, stamp] = [join(folder, `${name}_bg.wasm`), join(folder, "stamp")];
  const isSplit = name === PAGE && !isDebug;
  const flags = ["--no-typescript", "--target", name === PAGE ? "web" : "no-modules"];
  if (isDebug) flags.push("--no-demangle", "--remove-name-section");
  if (isSplit) flags.push("--no-demangle", "--keep-lld-exports");
  const wanted = digest([program, "package-lock.json"].map((file) => readFileSync(file)), JSON.stringify([flags, OPTIMISE, FEATURES]));
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
    rmSync(folder, { recursive: true, force: true });
    if (isSplit) await run("wasm-split-cli", ["--out-name", name, program, folder]);
    await run("wasm-bindgen", [...flags, "--out-dir", folder, isSplit ? join(folder, `${name}.wasm`) : program]);
    const modules = isDebug ? [] : [wasm, ...(isSplit ? [join(folder, PANELS)] : [])];
    await Promise.all(modules.map((module) => run("wasm-opt", [...OPTIMISE, ...FEATURES, module, "-o", module])));
    writeFileSync(stamp, wanted);
  }
  /** @type {(file: string, ...appended: string[]) => [string, Buffer]} */
  const made = (file, ...appended) => [file, Buffer.concat([join(folder, file), ...appended].map((path) => readFileSync(path)))];
  const glue = name === PAGE ? made(`${name}.js`) : made(`${name}.js`, "assets/js/workers/start.js");
  return [glue, made(`${name}_bg.wasm`), ...(isSplit ? [made(PANELS), made(PANELS_LOADER, "assets/js/split.js")] : [])];
}

/** The files of all programs, by name. Batches run side by side, since each ends in long work for one core.
 * @type {(profile: string) => Promise<[string, Buffer][]>} */
export async function compile(profile) {
  const targets = JSON.parse(execFileSync("cargo", ["metadata", "--no-deps", "--format-version=1"], { encoding: "utf8" })).target_directory;
  const batches = BATCHES[profile].map(async ({ profile, features, programs, flags }) => {
    const chosen = ["--no-default-features", "--features", features, ...programs.flatMap((name) => ["--bin", name])];
    await run("cargo", [flags.includes("--") ? "rustc" : "build", "--locked", "--target", TARGET, "--profile", profile, ...chosen, ...flags]);
    const isDebug = profile === "dev";
    return Promise.all(programs.map((name) => bind(join(targets, TARGET, isDebug ? "debug" : profile), name, isDebug)));
  });
  // No compiler is left running behind the first failure.
  await Promise.allSettled(batches);
  return (await Promise.all(batches)).flat(2);
}

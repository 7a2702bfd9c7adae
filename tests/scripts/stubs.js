// Runs the scripts with stubs for every tool, and only POSIX programs beside them.
// TRIBASE_BASH may name the Bash to run them with, such as macOS's 3.2.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";

const POSIX = ["awk", "cat", "chmod", "cmp", "cp", "cut", "dirname", "env", "grep", "ln", "mkdir", "mktemp", "nice", "rm", "sleep", "sort"];
const where = (program) => execFileSync("sh", ["-c", 'command -v "$0"', program], { encoding: "utf8" }).trim();
const bash = where(process.env.TRIBASE_BASH ?? "bash");
export const bindgen = readFileSync("Cargo.lock", "utf8").match(/name = "wasm-bindgen"\nversion = "(.*)"/)[1];
const scratch = mkdtempSync(join(tmpdir(), "tribase-"));
after(() => rmSync(scratch, { recursive: true }));

/** A checkout whose npm packages count as installed, and hide no stub. */
const checkout = join(scratch, "checkout");
for (const path of [".ci", "scripts", "Cargo.lock", "package.json", "package-lock.json", "tests/browser/browsers.js"]) cpSync(path, join(checkout, path), { recursive: true });
cpSync("package-lock.json", join(checkout, "node_modules/.installed-lock.json"));

export const creates = (path, body) => `mkdir -p "$(dirname "${path}")"; printf '#!/bin/sh\\n%s\\n' '${body}' > "${path}"; chmod +x "${path}"`;
export const RUST = {
  cc: "",
  rustc: 'if [ "$1" = --version ]; then echo rustc 1.95.0; else echo "$HOME/sysroot"; fi',
  rustup: 'mkdir -p "$HOME/sysroot/lib/rustlib/$3/lib"',
};

/** Runs `commands` after tools.sh, where `stubs` are the only tools. Each call of a stub is recorded. */
export function run(commands, stubs, variables = {}) {
  const home = mkdtempSync(join(scratch, "a home "));
  const [bin, log] = [join(home, "bin"), join(home, "calls")];
  mkdirSync(bin);
  writeFileSync(log, "");
  symlinkSync(bash, join(bin, "bash"));
  for (const program of POSIX) symlinkSync(where(program), join(bin, program));
  for (const [name, body] of Object.entries({ id: "echo 0", ...stubs })) {
    writeFileSync(join(bin, name), `#!/bin/sh\necho "${name} $*" >> "$HOME/calls"\n${body}\n`, { mode: 0o755 });
  }
  const script = `set -euo pipefail; source scripts/lib/tools.sh; ${commands}`;
  const result = spawnSync(bash, ["-c", script], { cwd: checkout, env: { HOME: home, PATH: bin, ...variables }, encoding: "utf8" });
  return { ...result, calls: readFileSync(log, "utf8") };
}

export function succeeds(...words) {
  const result = run(...words);
  assert.equal(result.status, 0, result.stderr);
  return result;
}

export function failsWith(message, ...words) {
  const result = run(...words);
  assert.equal(result.status, 1);
  assert.match(result.stderr, message);
}

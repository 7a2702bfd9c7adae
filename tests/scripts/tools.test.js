// What the scripts decide to use or install.
import assert from "node:assert/strict";
import { test } from "node:test";
import { RUST, bindgen, creates, failsWith, succeeds } from "./stubs.js";

const NODE_18 = "echo v18.19.0";
const REAL_NODE = `exec "${process.execPath}" "$@"`;

test("the build needs neither Trunk nor the linters, and lets cargo fetch", () => {
  const stubs = { ...RUST, node: "echo v20.0.0", npm: "exit 1", "wasm-bindgen": `echo wasm-bindgen ${bindgen}`, "wasm-split-cli": "" };
  const { calls } = succeeds("scripts/build --debug; scripts/build", stubs);
  assert.match(calls, /build\.js debug dist\n[^]*build\.js release dist\n/);
  assert.doesNotMatch(calls, /trunk|component|offline/);
});

test("a suitable tool on PATH is used, and any other is not", () => {
  const cases = [
    ["wasm-bindgen", bindgen, false],
    ["wasm-bindgen", "0.2.89", true],
    ["trunk", "0.21.14", false],
    ["trunk", "0.21.100", false],
    ["trunk", "0.22.1", false],
    ["trunk", "1.0.0", false],
    ["trunk", "0.21.9", true],
    ["trunk", "0.17.5", true],
    ["trunk", "0.22.0-beta.1", true],
  ];
  for (const [tool, version, installs] of cases) {
    const { calls } = succeeds(`need_${tool.replace("-", "_")}`, { cargo: "", [tool]: `echo ${tool} ${version}` });
    assert.equal(calls.includes("cargo install"), installs, `${tool} ${version}`);
  }
});

test("a missing tool is installed once, in the version of Cargo.lock", () => {
  const cargo = creates(`$HOME/.cache/tribase/wasm-bindgen-${bindgen}/bin/wasm-bindgen`, "");
  const { calls } = succeeds("(need_wasm_bindgen); need_wasm_bindgen; wasm-bindgen", { cargo });
  assert.equal(calls.split(`--version ${bindgen} `).length, 2);
});

test("Trunk is compiled only if micromamba does not bring it", () => {
  const micromamba = creates("$5/bin/trunk", "echo ready");
  const { stdout, calls } = succeeds("need_trunk; trunk", { cargo: "", micromamba });
  assert.equal(stdout, "ready\n");
  assert.doesNotMatch(calls, /cargo install/);
  assert.match(succeeds("need_trunk", { cargo: "", micromamba: "exit 1" }).calls, /cargo install/);
});

test("Debian 12's Node.js 18 fetches a recent one", () => {
  const npm = creates("$HOME/.cache/tribase/node-22/node_modules/.bin/node", "echo v22.0.0");
  const stubs = { "apt-get": 'cp "$HOME/bin/its-node" "$HOME/bin/node"; cp "$HOME/bin/its-npm" "$HOME/bin/npm"', "its-node": NODE_18, "its-npm": npm };
  const { stdout, calls } = succeeds("need_node; node --version", stubs);
  assert.match(calls, /apt-get install .* nodejs npm/);
  assert.equal(stdout, "v22.0.0\n");
  failsWith(/needs Node.js 20 or later/, "need_node", { node: NODE_18, npm: "exit 1" });
});

test("a user who is not root installs through sudo", () => {
  const { calls } = succeeds("need shellcheck ShellCheck shellcheck", { id: "echo 501", "apt-get": "", sudo: "" });
  assert.match(calls, /sudo env .* apt-get install .* shellcheck/);
});

test("without apt, the message names what to install", () => {
  failsWith(/needs Node.js 20 or later/, "need_node", {});
  failsWith(/needs Rust 1.89 .*rustup.rs/, "need_rust", { cc: "" });
  failsWith(/needs Rust 1.89/, "need_rust", { ...RUST, rustc: "echo rustc 1.80.0" });
  failsWith(/needs Firefox \(or TRIBASE_FIREFOX/, "need_firefox", { node: "exit 1" });
});

test("rustup adds the wasm target, with no `timeout` on PATH", () => {
  assert.match(succeeds("need_rust; rust_has_wasm", RUST).calls, /rustup target add wasm32-unknown-unknown/);
});

test("a command that hangs is ended", () => {
  assert.equal(succeeds("within 1 sleep 600 || echo ended", {}).stdout, "ended\n");
});

test("a browser that a variable names is not installed again", () => {
  for (const [need, variable] of [["need_firefox", "TRIBASE_FIREFOX"], ["need_chromium", "TRIBASE_CHROMIUM"]]) {
    const stubs = { node: REAL_NODE, "apt-get": "" };
    assert.doesNotMatch(succeeds(need, stubs, { [variable]: process.execPath }).calls, /apt-get/);
    failsWith(new RegExp(`${variable} names /nowhere`), need, stubs, { [variable]: "/nowhere" });
  }
});

// What scripts/test runs, and what makes it fail.
import assert from "node:assert/strict";
import { test } from "node:test";
import { RUST, bindgen, run, succeeds } from "./stubs.js";

const SILENT = ["cargo", "eslint", "kpsewhich", "npm", "pdflatex", "playwright", "shellcheck", "tsc", "wasm-split-cli"];
const TOOLS = {
  ...RUST,
  ...Object.fromEntries(SILENT.map((name) => [name, ""])),
  node: "echo v20.0.0",
  trunk: "echo trunk 0.22.1",
  "wasm-bindgen": `echo wasm-bindgen ${bindgen}`,
};
/** The tools, of which one fails when its words match a shell pattern. */
const failing = (tool, pattern) => ({ ...TOOLS, [tool]: `case "$*" in ${pattern}) echo its complaint; exit 1;; esac; ${TOOLS[tool]}` });

test("a whole run builds, lints and tests, and gives the seconds of each phase", () => {
  const { calls, stderr } = succeeds("scripts/test", TOOLS);
  assert.match(calls, /build\.js release dist\n[^]*playwright test\n/);
  for (const call of [/cargo clippy .*wasm32/, /cargo test .*latex/, /node --test/]) assert.match(calls, call);
  assert.equal(stderr.match(/^ *\d+ s {2}/gm).length, 8);
});

test("a linter of the user's own version fails only a strict run, as CI's is", () => {
  for (const [tool, pattern] of [["cargo", "clippy*all-targets*"], ["cargo", "clippy*wasm32*"], ["cargo", "fmt*check"], ["cargo", "doc*"], ["shellcheck", "*"]]) {
    const tools = failing(tool, pattern);
    const { calls, stderr } = succeeds("scripts/test", tools);
    assert.match(calls, /playwright test/);
    assert.match(stderr, new RegExp(`${tool} .*--strict`));
    assert.equal(run(".ci/run", tools).status, 1, pattern);
  }
  succeeds(".ci/run", TOOLS);
});

test("any other failure fails the run and is shown, in the background too", () => {
  for (const [tool, pattern] of [["node", "*build.js*"], ["node", "--test*"], ["cargo", "test*"], ["eslint", "*"], ["tsc", "*"], ["playwright", "*"]]) {
    const { status, stdout } = run("scripts/test", failing(tool, pattern));
    assert.equal(status, 1, `${tool} ${pattern}`);
    assert.match(stdout, /its complaint/);
  }
});

test("a failure ends what runs in the background", () => {
  const node = `case "$*" in *build.js*) echo $$ > "$HOME/build"; exec sleep 600;; esac; ${TOOLS.node}`;
  const eslint = 'until [ -s "$HOME/build" ]; do sleep 1; done; exit 1';
  const isEnded = 'while kill -0 "$(cat "$HOME/build")"; do sleep 1; done';
  succeeds(`! scripts/test; within 120 bash -c '${isEnded}'`, { ...TOOLS, node, eslint });
});

test("the quick loop builds no release, and runs only the browser tests that are named", () => {
  const { calls } = succeeds("scripts/test --quick", TOOLS);
  assert.match(calls, /cargo clippy[^]*cargo test/);
  assert.doesNotMatch(calls, /build\.js|playwright|trunk|kpsewhich/);
  assert.match(succeeds("scripts/test --quick grid base", TOOLS).calls, /build\.js debug dist\n[^]*playwright test grid base\n/);
  for (const words of ["grid", "--quick --fast"]) assert.match(run(`scripts/test ${words}`, TOOLS).stderr, /usage/);
});

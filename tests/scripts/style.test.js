// No test runs in Safari, so the style sheets are read for what it would ignore.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

/** Safari 17.5 knows these only with its prefix. */
const PREFIXED = /(?<![\w-])(backdrop-filter|box-decoration-break|initial-letter|line-clamp|text-size-adjust|user-select):[^;}]*/g;

test("a property that Safari knows by its prefix has that twin in the same rule", () => {
  const rules = readdirSync("style").flatMap((name) => readFileSync(`style/${name}`, "utf8").split(/[{}]/));
  const uses = rules.flatMap((rule) => (rule.match(PREFIXED) ?? []).map((declaration) => [rule, declaration]));
  assert.notEqual(uses.length, 0);
  for (const [rule, declaration] of uses) assert.ok(rule.includes(`-webkit-${declaration}`), rule);
});

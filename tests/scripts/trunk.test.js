// Plain Trunk, as a Leptos user runs it. `trunk` must be on PATH. This leaves the release in dist/.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { chromium, expect } from "@playwright/test";
import { launchOptions } from "../browser/browsers.js";

const PATIENCE = { timeout: 120_000 };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("`trunk serve` gives a working page, and reloads it when a source is written", async (t) => {
  const port = await freePort();
  const trunk = spawn("trunk", ["serve", "--port", port, "--skip-version-check"], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(trunk, "exit");
  t.after(() => (trunk.kill("SIGINT"), ended));
  const listening = new Promise((resolve) => trunk.stdout.on("data", (text) => text.includes(`127.0.0.1:${port}`) && resolve(true)));
  assert.equal(await Promise.race([listening, ended]), true);

  const browser = await chromium.launch(launchOptions);
  t.after(() => browser.close());
  const page = await browser.newPage();
  const problems = [];
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  const socket = page.waitForEvent("websocket", PATIENCE);
  await expect(() => page.goto(`http://127.0.0.1:${port}/`)).toPass(PATIENCE);
  await socket;
  await expect(page.getByRole("tabpanel")).toContainText("7 implications, total size 31", PATIENCE);

  const reloaded = page.waitForEvent("load", PATIENCE);
  writeFileSync("style/theme.css", readFileSync("style/theme.css"), { flag: "r+" });
  await reloaded;
  await expect(page.getByRole("tabpanel")).toContainText("7 implications, total size 31", PATIENCE);
  assert.deepEqual(problems, []);
});

test("`trunk build --release` writes the same dist/ as scripts/build", () => {
  const built = (command, ...words) => {
    execFileSync(command, words, { stdio: "inherit" });
    const files = readdirSync("dist", { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    return new Map(files.map((file) => join(file.parentPath, file.name)).map((path) => [path, readFileSync(path)]));
  };
  const byTrunk = built("trunk", "build", "--release", "--skip-version-check");
  assert.match(String(byTrunk.get("dist/index.html")), /release-[0-9a-f]+\/boot\.js/);
  const byScript = built("scripts/build");
  assert.deepEqual([...byTrunk.keys()].sort(), [...byScript.keys()].sort());
  for (const [path, content] of byScript) assert.ok(content.equals(byTrunk.get(path)), path);
});

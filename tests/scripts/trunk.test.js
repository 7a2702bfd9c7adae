// Plain Trunk, as a Leptos user runs it. `trunk` must be on PATH. dist/ must hold the release, and is left alone.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { after, test } from "node:test";
import { chromium, expect } from "@playwright/test";
import { launchOptions } from "../browser/browsers.js";

/** These tests get only the time that the browser tests leave. */
const PATIENCE = { timeout: 900_000 };
const site = mkdtempSync(join(tmpdir(), "tribase-"));
after(() => rmSync(site, { recursive: true }));

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("`trunk serve` gives a working page, and reloads it when a source is written", async (t) => {
  const port = await freePort();
  const trunk = spawn("trunk", ["serve", "--port", port, "--dist", site, "--skip-version-check"], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(trunk, "exit");
  t.after(() => (trunk.kill("SIGINT"), ended));
  const listening = new Promise((resolve) => trunk.stdout.on("data", (text) => text.includes(`127.0.0.1:${port}`) && resolve(true)));
  assert.equal(await Promise.race([listening, ended]), true);

  const browser = await chromium.launch({ ...launchOptions, ...PATIENCE });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const problems = [];
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  const socket = page.waitForEvent("websocket", PATIENCE);
  await expect(() => page.goto(`http://127.0.0.1:${port}/`)).toPass(PATIENCE);
  await socket;
  await expect(page.getByRole("tabpanel")).toContainText("size 31", PATIENCE);

  const reloaded = page.waitForEvent("load", PATIENCE);
  writeFileSync("style/theme.css", readFileSync("style/theme.css"), { flag: "r+" });
  await reloaded;
  await expect(page.getByRole("tabpanel")).toContainText("size 31", PATIENCE);
  assert.deepEqual(problems, []);
});

test("`trunk build --release` writes the same dist/ as scripts/build", () => {
  const filesOf = (folder) => {
    // From 0.22 on, Trunk keeps a lock file of its own there.
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile() && entry.name !== ".trunk-lock");
    return new Map(files.map((file) => join(file.parentPath, file.name)).map((path) => [relative(folder, path), readFileSync(path)]));
  };
  execFileSync("trunk", ["build", "--release", "--dist", site, "--skip-version-check"], { stdio: "inherit" });
  const [byTrunk, byScript] = [site, "dist"].map(filesOf);
  assert.match(String(byTrunk.get("index.html")), /release-[0-9a-f]+\/boot\.js/);
  assert.deepEqual([...byTrunk.keys()].sort(), [...byScript.keys()].sort());
  for (const [path, content] of byScript) assert.ok(content.equals(byTrunk.get(path)), path);
});

// A page that cannot start says why.
import { pathToFileURL } from "node:url";
import { expect, test } from "./page.js";

const NOT_FOUND = { status: 404, body: "Not found" };
const served = (body, contentType) => ({ body, contentType });

test.afterEach(({ problems }) => void (problems.length = 0));

async function refuses(page, reason, address = "./") {
  await page.goto(address);
  await expect(page.getByRole("alert")).toContainText(reason);
  await expect(page.getByRole("grid")).toHaveCount(0);
}

for (const [what, files, response, reason] of [
  ["its script is missing", "**/boot.js", NOT_FOUND, "could not load boot.js"],
  ["a script's import is missing", "**/app.js", NOT_FOUND, "could not load boot.js or a file that it needs"],
  ["a script is sent as text", "**/boot.js", served("", "text/plain"), "could not load boot.js"],
  ["a script is damaged", "**/app.js", served("export default (", "text/javascript"), "could not start"],
  ["its wasm is missing", "**/app_bg.wasm", NOT_FOUND, "could not start"],
  ["its wasm is damaged", "**/app_bg.wasm", served("not wasm", "application/wasm"), "could not start"],
  ["its colours are missing", "**/theme.css", NOT_FOUND, "could not load theme.css"],
  ["every file but the page is missing", /\.(js|css|wasm)$/, NOT_FOUND, "could not load"],
]) {
  test(`the page says so when ${what}`, async ({ page }) => {
    await page.route(files, (route) => route.fulfill(response));
    await refuses(page, reason);
  });
}

for (const file of ["dist/index.html", "index.html"]) {
  test(`${file} opened as a file says that it needs a server`, ({ page }) => refuses(page, "cannot run from a file", pathToFileURL(file).href));
}

for (const [lacking, remove] of [
  ["WebAssembly", () => delete window.WebAssembly],
  ["WebAssembly SIMD", () => (WebAssembly.validate = () => false)],
  ["web workers", () => delete window.Worker],
  ["the CSS colours of 2024", () => (CSS.supports = () => false)],
]) {
  test(`a browser without ${lacking} is told so`, async ({ page }) => {
    await page.addInitScript(remove);
    await refuses(page, `This browser lacks ${lacking},`);
  });
}

test("a download that stalls is told of, with the example on screen", async ({ page }) => {
  await page.clock.install();
  await page.route("**/app_bg.wasm", () => {});
  await page.goto("./");
  await expect(page.getByRole("cell", { name: "bcd" })).toBeVisible();
  await expect(page.getByRole("status")).toHaveText("Loading…");
  await page.clock.runFor(20_000);
  await expect(page.getByRole("status")).toContainText("slow or has stalled");
});

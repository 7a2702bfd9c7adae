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
  ["its script is missing", "**/boot.js", NOT_FOUND, "boot.js"],
  ["a script's import is missing", "**/app.js", NOT_FOUND, "boot.js"],
  ["a script is sent as text", "**/boot.js", served("", "text/plain"), "boot.js"],
  ["a script is damaged", "**/app.js", served("export default (", "text/javascript"), "SyntaxError"],
  ["its wasm is missing", "**/app_bg.wasm", NOT_FOUND, "404"],
  ["its wasm is damaged", "**/app_bg.wasm", served("not wasm", "application/wasm"), "CompileError"],
  ["its colours are missing", "**/theme.css", NOT_FOUND, "theme.css"],
  ["every file but the page is missing", /\.(js|css|wasm)$/, NOT_FOUND, /\w\.(js|css)/],
]) {
  test(`the page says so when ${what}`, async ({ page }) => {
    await page.route(files, (route) => route.fulfill(response));
    await refuses(page, reason);
  });
}

test("the page says in plain words that its wasm did not arrive", async ({ page }) => {
  await page.route("**/app_bg.wasm", (route) => route.abort());
  await refuses(page, "could not be loaded");
  await expect(page.getByRole("alert")).not.toContainText(/Error|Uncaught|fetch/);
});

for (const file of ["dist/index.html", "index.html"]) {
  test(`${file} opened as a file says that it needs a server`, ({ page }) => refuses(page, "server", pathToFileURL(file).href));
}

/** Runs in the page. */
function forgetCss(feature) {
  const { supports } = CSS;
  CSS.supports = (...words) => supports(...words.map((word) => word.replace(feature, "unknown-$&")));
}

for (const [lacking, named, ...remove] of [
  ["WebAssembly", /WebAssembly(?! SIMD)/, () => delete window.WebAssembly],
  ["SIMD", "SIMD", () => (WebAssembly.validate = () => false)],
  ["workers", "workers", () => delete window.Worker],
  ["light-dark()", "CSS", forgetCss, "light-dark("],
  [":has(), as Firefox 120 is,", /CSS.*Firefox 121/, forgetCss, "has("],
]) {
  test(`a browser without ${lacking} is told so`, async ({ page }) => {
    await page.addInitScript(...remove);
    await refuses(page, named);
  });
}

test("a download that stalls is told of, with the example on screen", async ({ page }) => {
  await page.clock.install();
  await page.route("**/app_bg.wasm", () => {});
  await page.goto("./");
  await expect(page.getByRole("cell", { name: "bcd" })).toBeVisible();
  await expect(page.getByRole("status")).not.toContainText("reload");
  await page.clock.runFor(20_000);
  await expect(page.getByRole("status")).toContainText("reload");
});

// Finds the browsers that are installed, since Playwright's own downloads are not used.
// `node browsers.js NAME` succeeds if that browser is there.
import { statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const PROGRAMS = {
  // The headless shell opens a page with much less work than the whole browser.
  Chromium: ["chromium-headless-shell", "chromium", "google-chrome", "chromium-browser", "/Applications/Chromium.app/Contents/MacOS/Chromium", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"],
  Firefox: ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"],
};

export function browserPath(name) {
  const variable = `TRIBASE_${name.toUpperCase()}`;
  const places = (program) => (program.includes("/") ? [program] : process.env.PATH.split(delimiter).map((folder) => join(folder, program)));
  const programs = process.env[variable] ? [process.env[variable]] : PROGRAMS[name];
  const found = programs.flatMap(places).find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  if (!found) throw new Error(`${name} was not found as ${programs.join(" or ")}; install it, or set ${variable} to its path`);
  return found;
}

export const launchOptions = {
  get executablePath() {
    return browserPath("Chromium");
  },
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
};

if (process.argv[1] === fileURLToPath(import.meta.url)) browserPath(process.argv[2]);

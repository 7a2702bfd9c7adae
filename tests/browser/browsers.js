// Finds the browsers that are installed, since Playwright's own downloads are not used.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function onPath(name) {
  const found = process.env.PATH.split(delimiter).map((folder) => join(folder, name)).find(existsSync);
  if (!found) throw new Error(`${name} is not on PATH`);
  return found;
}

export const launchOptions = {
  executablePath: process.env.TRIBASE_CHROMIUM ?? onPath("chromium"),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
};

// Runs an encoded job in the page's worker, and prints the least time in seconds: worker.js FILE
import { readFileSync } from "node:fs";
import { onPage } from "./site.js";

const RUNS = 4;

/** Runs in the page. Each run has a new worker, so that nothing is remembered between runs.
 * @type {(encoded: string) => Promise<number>} */
function timeJob(encoded) {
  const DONE = 2;
  const request = Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0));
  const worker = new Worker(`${document.documentElement.dataset.files}engine.js`);
  let began = 0;
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => {
      if (data === true) {
        began = performance.now();
        worker.postMessage(request);
      } else if (typeof data === "string") {
        reject(new Error(data));
      } else if (data[0] === DONE) {
        resolve(performance.now() - began);
        worker.terminate();
      }
    };
  });
}

await onPage(async (page) => {
  const encoded = readFileSync(process.argv[2]).toString("base64");
  const times = [];
  for (let run = 0; run < RUNS; run++) times.push(await page.evaluate(timeJob, encoded));
  console.log(Math.min(...times) / 1000);
});

// Runs an encoded job in the page's worker, and prints the least time in seconds.
//   worker.js JOB FORGET, where FORGET is a job that makes the worker forget the slices of JOB.
import { readFileSync } from "node:fs";
import { onPage } from "./site.js";

/** Runs in the page, in one worker that warms up as the page's own do.
 * @type {(encoded: string[]) => Promise<number>} */
async function leastTime(encoded) {
  const [DONE, LEAST_RUNS, REPEAT_FOR_MS] = [2, 3, 1500];
  const [job, forget] = encoded.map((text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)));
  const worker = new Worker(`${document.documentElement.dataset.files}worker.js`);
  const finished = () =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => (typeof data === "string" ? reject(new Error(data)) : (data === true || data[0] === DONE) && resolve());
    });
  const time = async (request) => {
    const began = performance.now();
    worker.postMessage(request);
    await finished();
    return performance.now() - began;
  };
  await finished();
  const [times, end] = [[], performance.now() + REPEAT_FOR_MS];
  while (times.length < LEAST_RUNS || performance.now() < end) {
    times.push(await time(job));
    await time(forget);
  }
  return Math.min(...times) / 1000;
}

const encoded = process.argv.slice(2).map((file) => readFileSync(file).toString("base64"));
await onPage(async (page) => console.log(await page.evaluate(leastTime, encoded)));

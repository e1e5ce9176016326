// The back end of the page with no server. It stands in for the server's file of this name.

// js/build works these answers out, so that the page speaks its language while tvar is still coming.
import opening from "./opening.js";

const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
const UNLOADED = { error: { code: "unloaded" } };

let hasFailed = false;
/** Settles the one question that the worker has. */
let settle;
/** Ends when the questions so far are answered. */
let queue = Promise.resolve();

worker.addEventListener("message", ({ data }) => settle(data));
worker.addEventListener("error", () => {
  hasFailed = true;
  settle?.(UNLOADED);
});

function askWorker(route, parameters) {
  if (hasFailed) return UNLOADED;
  worker.postMessage([`/${route}`, parameters]);
  return new Promise((resolve) => (settle = resolve));
}

export async function answer(route, parameters, signal) {
  if (route === "page/offer") return opening.offer;
  if (route === "page/terms") return opening.terms[parameters.terms];
  if (route === "page/status") {
    return { language: opening.language, revision: 1, news: { state: hasFailed ? "unloaded" : "in-browser" } };
  }
  // A question that is given up while it waits is never asked.
  queue = queue.then(() => signal?.aborted || askWorker(route, parameters));
  const answered = await queue;
  signal?.throwIfAborted();
  return answered;
}

// Asks the back end, and shows that the page is waiting for it.

import { answer } from "./back-end.js";
import { byId } from "./dom.js";

const TYPING_PAUSE_MS = 150;

let waiting = 0;

/** A refusal is thrown, with its `code`. */
export async function ask(route, parameters = {}, signal = undefined) {
  const answered = await answer(route, parameters, signal);
  if (answered.error) throw Object.assign(new Error(), answered.error);
  return answered;
}

function wait(change) {
  waiting += change;
  byId("wait").hidden = waiting === 0;
  document.querySelector("main").ariaBusy = waiting > 0;
}

/**
 * Gives a function that runs one piece of work at a time. It drops the piece before, so that a
 * late answer cannot replace a newer one.
 */
export function oneAtATime(onFailure) {
  let underWay = new AbortController();
  return async (work) => {
    underWay.abort();
    underWay = new AbortController();
    wait(+1);
    try {
      await work(underWay.signal);
    } catch (error) {
      if (error.name !== "AbortError") onFailure(error);
    } finally {
      wait(-1);
    }
  };
}

/** Calls `submit` when the typing in a field pauses. */
export function afterTyping(field, submit) {
  let timer;
  field.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(submit, TYPING_PAUSE_MS);
  });
}

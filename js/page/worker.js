// Answers the page on a thread of its own, so that typing never waits.

import model from "./tvar/data/cs-model.js";
import image from "./tvar/data/cs.js";
import { Session } from "./tvar/session.js";

const session = new Session({ image, model }, {}).withModel();

addEventListener("message", ({ data }) => {
  try {
    postMessage(session.withModel().call({ page: data }));
  } catch (error) {
    postMessage({ error: { code: "internal", message: error.message } });
  }
});

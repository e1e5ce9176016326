// The installed npm package in a real browser. Run it with .ci/js.

import assert from "node:assert/strict";
import { test } from "node:test";
import { hostFiles, visit } from "./visit.js";

test("a bundle of the light entry greets", async (t) =>
  visit(t, `${await hostFiles(t)}greeting.html`, {}, async (page) => {
    assert.equal(await page.textContent("body"), "Dobrý den, pane Svobodo");
  }));

test("the whole package works with no bundler", async (t) =>
  visit(t, `${await hostFiles(t)}greeting.html`, {}, async (page) => {
    const answers = await page.evaluate(async () => {
      const { Analyzer, generate, lemmatize, tag } = await import("/node_modules/tvar/index.js");
      const own = new Analyzer({ lexiconText: "brkotka žena fleeting-e" });
      const answers = [lemmatize("matkách"), tag("Mluvil o matce.")[2].tag, own.analyze("brkotek")[0].origin];
      try {
        generate("matka", "NNFS9");
      } catch (error) {
        answers.push(error.name);
      }
      return answers;
    });
    assert.deepEqual(answers, ["matka", "NNFS6-----A----", "lexicon", "TagError"]);
  }));

// The declarations take right calls and refuse wrong ones. This is compiled, not run.

import { Analyzer, DataError, type Reading, analyze, inflect, inflectBatch, table, tag } from "tvar";
import * as light from "tvar/light";
import * as slovak from "tvar/sk";

const readings: Reading[] = new Analyzer({ lexiconText: "", diacritics: "loose" }).analyze("matce");
const texts: string[] = [
  inflect("Brno", { where: "at" }),
  light.inflect("Jan", 5),
  ...["matce"].map(light.lemmatize),
  slovak.lemmatize("ženám"),
  inflectBatch([{ phrase: "Kovář", gender: "F" }, "Eva"], { case: "vocative" })[0].text,
  table("matka")[0].sections[0].rows[0].cells[0][0].text,
  tag(["o", "matce"])[1].features.Case,
];
const lineOf = (error: unknown): number | null => (error instanceof DataError ? error.diagnostics[0].line : null);

// @ts-expect-error A word is a string.
analyze(5);
// @ts-expect-error There is no such option.
inflect("Jan", { kase: 5 });
// @ts-expect-error A batch is not one phrase.
inflectBatch("Jan", 5);
// @ts-expect-error A token may have no origin.
tag("a")[0].origin.length;

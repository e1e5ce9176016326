// Czech, with the core lexicon alone. All of it is under MIT or Apache-2.0.

import { BaseAnalyzer, functionsOf } from "./analyzer.js";
import sources from "./data/cs-core.js";

export * from "./errors.js";

export class Analyzer extends BaseAnalyzer {
  constructor(options) {
    super({ sources }, options);
  }
}

export const {
  analyze, family, generate, inflect, inflectBatch, inflection, lemmatize, lemmatizeText, root, searchKeys,
  sentences, stem, table, tag, tokenize,
} = functionsOf(Analyzer);

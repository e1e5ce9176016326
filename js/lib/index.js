// Czech, with the wide lexicon and the tagger. A bundle that holds it is under GPL version 3.

import { BaseAnalyzer, functionsOf } from "./analyzer.js";
import image from "./data/cs.js";
import model from "./data/cs-model.js";

export * from "./errors.js";

export class Analyzer extends BaseAnalyzer {
  constructor(options) {
    super({ image, model }, options);
  }
}

export const {
  analyze, family, generate, inflect, inflectBatch, inflection, lemmatize, lemmatizeText, root, searchKeys,
  sentences, stem, table, tag, tokenize,
} = functionsOf(Analyzer);

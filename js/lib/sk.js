// Slovak, with its wide lexicon and its tagger. A bundle that holds it is under GPL version 3.

import { BaseAnalyzer, functionsOf } from "./analyzer.js";
import image from "./data/sk.js";
import model from "./data/sk-model.js";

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

// Slovak, with its wide lexicon. NOTICE.md has its licences.

import { BaseAnalyzer, functionsOf } from "./analyzer.js";
import image from "./data/sk.js";

export * from "./errors.js";

export class Analyzer extends BaseAnalyzer {
  constructor(options) {
    super({ image }, options);
  }
}

export const {
  analyze, family, generate, inflect, inflectBatch, inflection, lemmatize, lemmatizeText, root, searchKeys,
  sentences, stem, table, tag, tokenize,
} = functionsOf(Analyzer);

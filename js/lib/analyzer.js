// The calls that every entry of the package has. index.d.ts describes them.

import { bytes, inflectOptions, list, object, optionsOrIndex, row, string, word } from "./arguments.js";
import { Session } from "./session.js";

export class BaseAnalyzer {
  #session;

  constructor(builtIn, options = {}) {
    const { data, model, ...settings } = object("options", options);
    const files = { ...builtIn };
    if (data != null) files.image = bytes("data", data);
    if (model != null) files.model = bytes("model", model);
    this.#session = new Session(files, settings);
    // A mistake in the user's model shows here, and not at some later call.
    if (model != null) this.#session.withModel();
  }

  get language() {
    return this.#session.language;
  }

  analyze(form) {
    return this.#session.call({ analyze: word(form) });
  }

  lemmatize(form, options) {
    return this.#session.call({ lemmatize: [word(form), optionsOrIndex(options).derivation] });
  }

  stem(form) {
    return this.lemmatize(form, { derivation: "stem" });
  }

  searchKeys(form, options) {
    return this.#session.call({ searchKeys: [word(form), optionsOrIndex(options)] });
  }

  root(form) {
    return this.lemmatize(form, { derivation: "root" });
  }

  family(form) {
    return this.#session.call({ family: word(form) });
  }

  generate(lemma, tags = "") {
    return this.#session.call({ generate: [string("a lemma", lemma), string("tags", tags)] });
  }

  table(lemma) {
    return this.#session.call({ table: string("a lemma", lemma) });
  }

  inflect(phrase, options) {
    return this.#session.call({ inflect: [row(phrase), inflectOptions(options)] });
  }

  inflection(phrase, options) {
    return this.#session.call({ inflection: [row(phrase), inflectOptions(options)] });
  }

  inflectBatch(phrases, options) {
    return this.#session.call({ inflectBatch: [list("phrases", phrases).map(row), inflectOptions(options)] });
  }

  sentences(text) {
    return this.#session.call({ sentences: string("a text", text) });
  }

  tokenize(text) {
    return this.sentences(text).flat();
  }

  lemmatizeText(text, options) {
    const { context, ...rest } = optionsOrIndex(options);
    const inContext = Boolean(context ?? this.#session.hasModel);
    const session = inContext ? this.#session.withModel() : this.#session;
    return session.call({ lemmatizeText: [string("a text", text), inContext, rest] });
  }

  tag(text) {
    if (typeof text === "string") return this.#session.withModel().call({ tag: text });
    const tokens = list("a text that is no string", text).map((token) => string("a token", token?.text ?? token));
    return this.#session.withModel().call({ tagTokens: tokens });
  }
}

/** Each method as a function, on one analyzer that opens at the first call. */
export function functionsOf(Analyzer) {
  let shared;
  const names = Object.getOwnPropertyNames(BaseAnalyzer.prototype);
  const bound = (name) => (...given) => (shared ??= new Analyzer())[name](...given);
  return Object.fromEntries(names.map((name) => [name, bound(name)]));
}

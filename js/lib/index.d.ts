/** What a reading rests on. */
export type Origin = "lexicon" | "rule" | "guess";

/** A form with one lemma and tag that it can have. */
export interface Reading {
  /** As the grammar spells it, which may differ from the input in capitals or accents. */
  form: string;
  lemma: string;
  tag: string;
  origin: Origin;
  /** Whether the word is unknown, and read by analogy. */
  isGuess: boolean;
  /** The tag in plain words. */
  description: string;
  /** The part of speech of Universal Dependencies. */
  upos: string | null;
  features: Record<string, string>;
  /** How likely it is out of context. One more means about ten times as common. */
  score: number;
}

/** A word, number, address, emoji or mark: exactly `source.slice(start, end)`. */
export interface Token {
  text: string;
  start: number;
  end: number;
}

/** A token with the reading that fits its context. One with no reading is its own lemma, and has no origin. */
export interface TaggedToken extends Token, Omit<Reading, "origin"> {
  origin: Origin | null;
  /** Counts from 1. */
  sentence: number;
  /** From 0 to 1. */
  confidence: number;
}

/** All the forms of one word. */
export interface Table {
  lemma: string;
  /** That of the lemma. */
  tag: string;
  paradigm: string;
  origin: Origin;
  forms: Reading[];
  heading: string;
  /** The usual forms, as a school grammar lays them out. */
  sections: Section[];
  /** The same as plain text. */
  text: string;
}

export interface Section {
  title: string;
  note: string;
  columns: string[];
  /** A row has a cell for each column, and a cell has its forms, the standard one first. */
  rows: { label: string; cells: { text: string; note: string }[][] }[];
}

/** A word, the rule that makes it from its base, and the words derived from it. */
export interface Family {
  lemma: string;
  rule: string | null;
  derived: Family[];
}

export type Gender = "masculine" | "inanimate" | "feminine" | "neuter";
export type Kind = "person" | "place" | "thing";
/** A number from 1 to 7, or a name such as `"dative"`. */
export type Case = number | string;

export interface InflectOptions {
  case?: Case | null;
  /** `"singular"` or `"plural"`. By default the phrase keeps its own. */
  number?: string | null;
  /** The gender that the phrase is known to have. */
  gender?: Gender | (string & {}) | null;
  /** What the phrase is known to name. */
  kind?: Kind | null;
  /** The case that the phrase is given in. */
  fromCase?: Case | null;
  /** A number to put before the phrase, which then agrees with it. `"3."` is an ordinal. */
  count?: number | bigint | string | null;
  /** Spells numbers out. */
  words?: boolean;
  /** It is put first, in the form that the next word needs. */
  preposition?: string | null;
  /** Chooses the preposition and the case of a place. */
  where?: "at" | "to" | "from" | null;
  /** The person's given name, which tells how a surname declines. */
  givenName?: string | null;
  /** Says that the phrase is a surname, if it can be one. */
  surname?: boolean;
  /** With `false`, an uncertain phrase is left as it is, and `inflect` throws. */
  guess?: boolean;
}

/** A phrase with what else is known of its person. `gender` may be as people type it: `F`, `ž`, `paní`. */
export interface Row {
  phrase: string;
  gender?: string | null;
  givenName?: string | null;
}

/** A text that a phrase may become, with what is then assumed about it. */
export interface Alternative {
  text: string;
  gender: Gender | null;
  kind: Kind | null;
}

export interface Inflection extends Alternative {
  /** Whether the result can be used unread. */
  isCertain: boolean;
  doubt: "partial" | "ambiguous" | "guess" | null;
  alternatives: Alternative[];
  /** Why a phrase of a batch kept its text. */
  error: string | null;
}

export type Derivation = "lemma" | "stem" | "root";

export interface LemmaOptions {
  /** What stands for a word. The default is its lemma. */
  derivation?: Derivation;
  /** With `false`, stop words are left out. */
  stopWords?: boolean;
}

/** Every reading of one word, the likeliest first. */
export function analyze(word: string): Reading[];
/**
 * The likeliest lemma of one word. A word with no reading stays as it is. A number in the place of options
 * is ignored, so that `words.map(lemmatize)` works.
 */
export function lemmatize(word: string, options?: { derivation?: Derivation } | number): string;
/** One lemma for the words that a searcher takes for the same thing: *doručit* for *doručení*. */
export function stem(word: string): string;
/** The terms under which a search index should file one word, in lower case. */
export function searchKeys(word: string, options?: LemmaOptions | number): string[];
/** The lemma at the top of one word's family. */
export function root(word: string): string;
/** The family of each word with this lemma, or else of the form's likeliest reading. */
export function family(word: string): Family[];
/**
 * The forms that match a tag, a pattern or UD features, the standard ones first.
 * @throws {TagError | UnknownLemmaError | MissingFormError}
 */
export function generate(lemma: string, tags?: string): Reading[];
/**
 * The whole paradigm of each word with this lemma.
 * @throws {UnknownLemmaError}
 */
export function table(lemma: string): Table[];
/**
 * A phrase or a name in another case.
 * @throws {InflectError}
 */
export function inflect(phrase: string | Row, options: InflectOptions | Case): string;
/** As `inflect`, with what was assumed about the phrase and how sure that is. */
export function inflection(phrase: string | Row, options: InflectOptions | Case): Inflection;
/** What `inflection` gives for each phrase. One that fails keeps its text, and has an `error`. */
export function inflectBatch(phrases: Iterable<string | Row> & object, options: InflectOptions | Case): Inflection[];
/** The tokens of a text. */
export function tokenize(text: string): Token[];
/** The tokens of a text, in an array for each sentence. */
export function sentences(text: string): Token[][];
/** The lemma of each token of a text, chosen by the tagger if there is one. */
export function lemmatizeText(text: string, options?: (LemmaOptions & { context?: boolean }) | number): string[];
/**
 * Each token of a text, or of one sentence that is already cut, with the reading that fits its context.
 * @throws {DataError} If there is no model, as in `tvar/light`.
 */
export function tag(text: string | Iterable<string | Token>): TaggedToken[];

export interface AnalyzerOptions {
  /** Lexicon lines that add, override or withdraw words. */
  lexiconText?: string;
  /** Whether unknown words are read by analogy. The default is `true`. */
  guess?: boolean;
  /** `"loose"` also finds words typed without accents or capitals. */
  diacritics?: "strict" | "loose";
  /** `"pdt"`, `"pdt-c"` or `"brno"`, for all tags that are read and written. */
  tagset?: string;
  /** `"cs"` describes readings and tables in Czech. */
  terms?: string;
  /** An image from `tvar compile`, in place of the entry's data. */
  data?: ArrayBuffer | ArrayBufferView;
  /** A model from `tvar train`, in place of the entry's. */
  model?: ArrayBuffer | ArrayBufferView;
}

/** Has the functions as methods, for other words and settings. It is collected like any object. */
export class Analyzer {
  /** @throws {DataError} With every mistake in the files. */
  constructor(options?: AnalyzerOptions);
  readonly language: string;
  analyze: typeof analyze;
  lemmatize: typeof lemmatize;
  stem: typeof stem;
  searchKeys: typeof searchKeys;
  root: typeof root;
  family: typeof family;
  generate: typeof generate;
  table: typeof table;
  inflect: typeof inflect;
  inflection: typeof inflection;
  inflectBatch: typeof inflectBatch;
  tokenize: typeof tokenize;
  sentences: typeof sentences;
  lemmatizeText: typeof lemmatizeText;
  tag: typeof tag;
}

/** One mistake. `line` and `column` count from 1, and are `null` if the whole file is meant. */
export interface Diagnostic {
  file: string;
  line: number | null;
  column: number | null;
  severity: string;
  message: string;
  help: string | null;
}

/** The base of tvar's exceptions. An argument of the wrong type is a `TypeError`. */
export class TvarError extends Error {}
/** A lexicon, an image or a model cannot be used. */
export class DataError extends TvarError {
  diagnostics: Diagnostic[];
}
/** A phrase cannot be put in the form asked for, or the language has no such form. */
export class InflectError extends TvarError {}
/** The word is known, but has no form with these tags. */
export class MissingFormError extends TvarError {
  lemma: string;
  tags: string;
}
/** A tag, pattern or list of features is malformed. */
export class TagError extends TvarError {
  /** Counts from 1. */
  position: number | null;
}
/** No word has this lemma. */
export class UnknownLemmaError extends TvarError {
  lemma: string;
  /** The word of which it is a form. */
  formOf: string | null;
}

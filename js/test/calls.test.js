import assert from "node:assert/strict";
import { test } from "node:test";
import * as tvar from "tvar";
import * as slovak from "tvar/sk";

const { Analyzer, analyze, generate, inflect, inflectBatch, inflection, lemmatize, table, tag } = tvar;
const forms = (readings) => readings.map((reading) => reading.form);

test("a word has its readings and its lemma", () => {
  const { score, ...reading } = analyze("matkami")[0];
  assert.deepEqual(reading, {
    form: "matkami",
    lemma: "matka",
    tag: "NNFP7-----A----",
    origin: "lexicon",
    isGuess: false,
    description: "noun, feminine, plural, instrumental",
    upos: "NOUN",
    features: { Case: "Ins", Gender: "Fem", Number: "Plur" },
  });
  assert.ok(Number.isFinite(score));
  assert.deepEqual(["šli", " psům ", ""].map(lemmatize), ["jít", "pes", ""]);
  assert.equal(slovak.lemmatize("matiek"), "matka");
  assert.equal(slovak.tag("Hovoril o matke.")[2].features.Case, "Loc");
});

test("a word has its family", () => {
  assert.equal(tvar.root("učitelce"), "učit");
  const [{ lemma, derived }] = tvar.family("učitel");
  assert.equal(lemma, "učit");
  assert.ok(derived.some((word) => word.lemma === "učitel"));
});

test("a word has its keys for search", () => {
  assert.deepEqual(["doručením", "doručovali"].map(tvar.stem), ["doručit", "doručit"]);
  assert.deepEqual(tvar.searchKeys("Doručením"), ["doručení"]);
  assert.deepEqual(tvar.searchKeys("Doručením", { derivation: "stem" }), ["doručit"]);
  assert.deepEqual(tvar.searchKeys("kterého"), ["který"]);
  assert.deepEqual(tvar.searchKeys("kterého", { stopWords: false }), []);
  assert.deepEqual(tvar.lemmatizeText("o doručení", { derivation: "stem", stopWords: false }), ["doručit"]);
});

test("a lemma has its forms and its table", () => {
  assert.deepEqual(forms(generate("matka", "Case=Dat|Number=Sing")), ["matce"]);
  const [{ paradigm, sections, text, forms: all }] = table("matka");
  assert.equal(paradigm, "žena");
  assert.equal(sections[0].rows[1].cells[1][0].text, "matek");
  assert.match(text, /matkou +matkami/);
  assert.deepEqual(all, generate("matka").filter((form) => all.some(({ tag }) => tag === form.tag)));
});

test("a text is tagged, and its places are those of a JavaScript string", () => {
  const text = "🙂 Mluvil o matce. \ud800 Jdu k\u00a0matce 𝔸!";
  const tokens = tag(text);
  const mothers = tokens.filter(({ lemma }) => lemma === "matka");
  assert.deepEqual(mothers.map(({ features }) => features.Case), ["Loc", "Dat"]);
  for (const token of [...tokens, ...tvar.tokenize(text)]) {
    assert.equal(text.slice(token.start, token.end).toWellFormed(), token.text);
  }
  assert.equal(tvar.sentences("Prší. Jdu domů.")[1][0].start, 6);
  assert.equal(tag(["", " o ", "matce"]).at(-1).tag, "NNFS6-----A----");
  assert.deepEqual(tag(tvar.tokenize("o matce")), tag("o matce"));
  assert.deepEqual([tag(""), tag([])], [[], []]);
  assert.deepEqual(tvar.lemmatizeText("Šli jsme s matkou."), ["jít", "být", "s", "matka", "."]);
});

test("a phrase is inflected by every option", () => {
  for (const [phrase, options, expected] of [
    ["pan Svoboda", { case: 5 }, "pane Svobodo"],
    ["mladá matka", "dative", "mladé matce"],
    ["mladá matka", { case: 2, number: "plural", gender: null }, "mladých matek"],
    ["Petra", { case: 1, fromCase: 2 }, "Petr"],
    ["Kovář", { case: 5, gender: "feminine" }, "Kovář"],
    ["Kovář", { case: 5, givenName: "Eva" }, "Kovář"],
    ["Svoboda", { case: 3, gender: "feminine", surname: true }, "Svoboda"],
    ["Vsetín", { case: 6, preposition: "v", kind: "place" }, "ve Vsetíně"],
    ["Morava", { where: "to" }, "na Moravu"],
    ["nová zpráva", { count: 5n, words: true }, "pět nových zpráv"],
  ]) {
    assert.equal(inflect(phrase, options), expected);
  }
});

test("a doubt is told, and a batch goes on after a failure", () => {
  assert.equal(inflection("Saša Janů", 3).doubt, "ambiguous");
  assert.throws(() => inflect("Saša Janů", { case: 3, guess: false }), tvar.InflectError);
  const batch = inflectBatch([{ phrase: "Kovář", gender: "ž" }, "rychle", { phrase: "Kovář", givenName: "Petr" }], 5);
  assert.deepEqual(batch.map(({ text }) => text), ["Kovář", "rychle", "Kováři"]);
  assert.deepEqual(batch.map(({ error }) => error !== null), [false, true, false]);
});

test("an analyzer has its own words and settings", () => {
  const own = new Analyzer({ lexiconText: "brkotka žena fleeting-e", guess: false, diacritics: "loose", terms: "cs" });
  assert.equal(own.language, "cs");
  assert.equal(own.tag("bez brkotek")[1].origin, "lexicon");
  assert.equal(analyze("brkotek")[0].origin, "guess");
  assert.equal(own.lemmatize("zenami"), "žena");
  assert.match(own.analyze("matkou")[0].description, /7\. pád/);
  assert.deepEqual(own.analyze("chrchlofonů"), []);
  assert.equal(own.tag("chrchlofonů")[0].origin, null);
  assert.equal(new Analyzer({ tagset: "brno" }).analyze("matkou")[0].tag, "k1gFnSc7");
});

test("analyzers need no freeing", () => {
  // Together these would take over a gigabyte.
  const before = process.memoryUsage().rss;
  for (let count = 0; count < 30; count++) assert.equal(new Analyzer().lemmatize("matce"), "matka");
  assert.ok(process.memoryUsage().rss - before < 500e6);
});

test("errors are exceptions with tvar's messages", () => {
  const strict = new Analyzer({ guess: false });
  const message = "unknown lemma `matce`; it is a form of `matka`";
  assert.throws(() => strict.generate("matce"), { name: "UnknownLemmaError", formOf: "matka", message });
  assert.throws(() => generate("matka", "NNFS9"), { name: "TagError", position: 5 });
  assert.throws(() => generate("nůžky", "NNFS1"), { name: "MissingFormError", lemma: "nůžky" });
  assert.throws(() => inflect("matka", 8), { name: "InflectError", message: /unknown case `8`/ });
  assert.throws(() => inflect("matka", { case: 2, count: NaN }), tvar.InflectError);
  assert.throws(() => inflect("matka"), tvar.TvarError);
  assert.throws(() => new Analyzer({ data: new Uint8Array(9) }), { name: "DataError", message: /not a tvar image/ });
  assert.throws(() => new Analyzer({ model: new ArrayBuffer(9) }), tvar.DataError);
  assert.throws(
    () => new Analyzer({ lexiconText: "brkotka žena\nbrkot hradd" }),
    (error) => error instanceof tvar.DataError && error.diagnostics[0].line === 2 && error.message.includes("hradd"),
  );
  assert.equal(strict.lemmatize("matce"), "matka");
});

test("a wrong argument is a TypeError that names it", () => {
  for (const [call, message] of [
    [() => lemmatize(null), "a word must be a string, not null"],
    [() => tag(5), /a text/],
    [() => inflectBatch("Jan", 5), /phrases must be an array/],
    [() => inflect("Jan", { kase: 5 }), /unknown field `kase`, expected one of `case`.*`givenName`$/],
    [() => new Analyzer("sk"), "options must be an object, not string"],
    [() => new Analyzer({ diacritics: "lose" }), /`strict` or `loose`/],
  ]) {
    assert.throws(call, { name: "TypeError", message });
  }
});

test("text in place of a word brings one warning", (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  ["10 000", "s matkou", "k matce"].forEach(lemmatize);
  assert.equal(warn.mock.callCount(), 1);
});

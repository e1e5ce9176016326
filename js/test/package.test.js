// What the package holds, and that it answers as the program does.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import * as tvar from "tvar";
import * as light from "tvar/light";
import * as slovak from "tvar/sk";

const { SOURCES, TVAR } = process.env;
const read = (path) => readFileSync(path, "utf8");
const bundle = (entry) =>
  execFileSync("esbuild", ["--bundle", "--minify"], { input: `export * from "${entry}";`, maxBuffer: 1 << 26 });

test("every entry exports what the declarations have", () => {
  const declared = read("node_modules/tvar/index.d.ts").matchAll(/^export (?:function|class) (\w+)/gm);
  const names = [...declared].map(([, name]) => name).sort();
  for (const entry of [tvar, light, slovak]) assert.deepEqual(Object.keys(entry), names);
});

test("CommonJS can require it", { skip: !process.features.require_module }, () => {
  assert.equal(createRequire(import.meta.url)("tvar/light").inflect("Petr", 5), "Petře");
});

test("the licences come along", () => {
  for (const name of ["NOTICE.md", "LICENSE-APACHE", "LICENSE-DEPENDENCIES", "LICENSE-GPL", "LICENSE-MIT"]) {
    assert.equal(read(`node_modules/tvar/${name}`), read(`${SOURCES}/${name}`));
  }
});

test("a bundle of the light entry is within 2 MB, and all of it is free", async (t) => {
  const bundled = bundle("tvar/light");
  const size = gzipSync(bundled).length;
  t.diagnostic(`${size} bytes gzipped`);
  assert.ok(size <= 2_000_000, `${size} bytes`);
  const notices = (script) => script.toString().match(/\/\*![^]*?\*\//g).join();
  assert.doesNotMatch(notices(bundled), /GPL|CC-BY/);
  assert.match(notices(bundle("tvar")), /GPL/);

  // The data names its source files.
  const { unpack } = await import("./node_modules/tvar/packed.js");
  const bytes = async (name) => Buffer.from(unpack((await import(`./node_modules/tvar/data/${name}.js`)).default));
  const files = await Promise.all(["cs", "cs-core"].map(bytes));
  for (const path of ["lexicon/cs/wide/words.tsv", "lexicon/cs/frequencies.tsv"]) {
    assert.deepEqual(files.map((file) => file.includes(path)), [true, false], path);
  }
});

test("the light entry does all but tagging", () => {
  assert.equal(light.inflect("paní Jana Nováková", 5), "paní Jano Nováková");
  assert.deepEqual(light.lemmatizeText("s matkou"), ["s", "matka"]);
  assert.throws(() => light.tag("s matkou"), { name: "DataError", message: /no tagger's model/ });
  const model = readFileSync(`${SOURCES}/models/cs/tagger.model`);
  assert.equal(new light.Analyzer({ model }).tag("o matce")[1].features.Case, "Loc");
});

const NAMES = `${SOURCES}/../shared/data/measuring/first-names.tsv`;

test("the light entry greets 98% of first names", { skip: !existsSync(NAMES) }, (t) => {
  const rows = read(NAMES).trim().split("\n").map((line) => line.split("\t"));
  const greeted = (name, gender) => light.inflectBatch([name], { case: 5, gender })[0].text;
  const right = rows.filter(([name, gender, vocatives]) => vocatives.split("|").includes(greeted(name, gender)));
  t.diagnostic(`${right.length} of ${rows.length}`);
  assert.ok(right.length / rows.length >= 0.98);
});

test("it tags as the program does", { skip: !TVAR }, () => {
  const lines = read(`${SOURCES}/models/cs/sentences/dialogue.txt`).split("\n").filter((line) => line && !line.startsWith("#"));
  const input = lines.join(" ").replace(/\/\S+/g, "");
  const printed = execFileSync(TVAR, ["tag", "--output", "vertical"], { input, encoding: "utf8" });
  const expected = printed.split("\n").filter((line) => line).map((line) => line.split("\t").slice(0, 3));
  assert.ok(expected.length > 1000);
  assert.deepEqual(tvar.tag(input).map(({ text, lemma, tag }) => [text, lemma, tag]), expected);
});

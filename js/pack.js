// Lays out js/pkg and js/site around the WebAssembly module. js/build runs it.

import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { deflateRawSync } from "node:zlib";
import { buildSync } from "esbuild";

const here = (...steps) => resolve(import.meta.dirname, ...steps);
const root = (...steps) => here("..", ...steps);

const FREE = "MIT OR Apache-2.0";
const LICENCES = ["NOTICE.md", ...readdirSync(root()).filter((name) => name.startsWith("LICENSE-"))];
/** As in the compiler, and as in build.rs. */
const isSource = (path) => /\.(yaml|yml|tsv|gram|txt)$/.test(path) && !path.includes("/.");
const isOurOwn = (path) => !/^lexicon\/[^/]+\/(wide\/|frequencies\.tsv$)/.test(path);

/** The comment is of the kind that minifiers keep, so a bundle tells what it holds. */
function writePacked(name, licence, bytes) {
  const base64 = deflateRawSync(bytes, { level: 9, memLevel: 9 }).toString("base64");
  const notice = `/*! tvar, ${name}: ${licence}. See its NOTICE.md. */`;
  writeFileSync(here("pkg/data", `${name}.js`), `${notice}\nexport default { size: ${bytes.length}, base64: "${base64}" };\n`);
}

function sourcesOf(language) {
  const folders = ["paradigms", "lexicon", "grammars"].map((folder) => `${folder}/${language}`);
  const existing = folders.filter((folder) => statSync(root(folder), { throwIfNoEntry: false }));
  const within = (folder) => readdirSync(root(folder), { recursive: true }).sort().map((path) => join(folder, path));
  return existing.flatMap(within).map((path) => path.replaceAll(sep, "/")).filter(isSource);
}

function writeCode(module) {
  rmSync(here("pkg"), { recursive: true, force: true });
  cpSync(here("lib"), here("pkg"), { recursive: true });
  mkdirSync(here("pkg/data"));
  writePacked("code", FREE, readFileSync(module));
  // One function of fflate is copied in, so that a browser needs no bundler to find it.
  buildSync({
    stdin: { contents: 'export { inflateSync } from "fflate";', resolveDir: here() },
    banner: { js: `/*! From fflate.\n\n${readFileSync(here("node_modules/fflate/LICENSE"), "utf8")}\n*/` },
    outfile: here("pkg/inflate.js"),
    bundle: true,
    format: "esm",
  });
}

/** The module compiles its own data, so the two always fit. */
async function writeData() {
  const { Engine } = await import("./pkg/engine.js");
  const sources = (paths) => Buffer.from(JSON.stringify(paths.map((path) => [path, readFileSync(root(path), "utf8")])));
  const image = (paths) => new Engine().bytes({ compile: null }, sources(paths));
  // Its image would take the light entry to 3 MB.
  writePacked("cs-core", FREE, sources(sourcesOf("cs").filter(isOurOwn)));
  writePacked("cs", "GPL-2.0-or-later AND CC-BY-SA-4.0", image(sourcesOf("cs")));
  writePacked("cs-model", "CC-BY-SA-4.0", readFileSync(root("models/cs/tagger.model")));
  writePacked("sk", "LGPL-2.1-only AND CC-BY-SA-4.0", image(sourcesOf("sk")));
  writePacked("sk-model", "CC-BY-SA-4.0", readFileSync(root("models/sk/tagger.model")));
}

function writePapers() {
  const manifest = JSON.parse(readFileSync(here("package.json"), "utf8"));
  delete manifest.private;
  delete manifest.devDependencies;
  writeFileSync(here("pkg/package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  for (const name of LICENCES) cpSync(root(name), here("pkg", name));
  cpSync(here("README.md"), here("pkg/README.md"));
}

/** The server's page, with another back end and the Czech part of the package. */
async function writeSite() {
  rmSync(here("site"), { recursive: true, force: true });
  cpSync(root("src/serve/page"), here("site"), { recursive: true });
  cpSync(here("page"), here("site"), { recursive: true });
  const scripts = ["engine", "errors", "inflate", "packed", "session", "data/code", "data/cs", "data/cs-model"];
  for (const name of scripts) cpSync(here("pkg", `${name}.js`), here("site/tvar", `${name}.js`));
  for (const name of LICENCES) cpSync(root(name), here("site", name));

  const { Session } = await import("./pkg/session.js");
  const session = new Session({ image: (await import("./pkg/data/cs.js")).default }, {});
  const offer = session.call({ page: ["/page/offer", {}] });
  const terms = Object.fromEntries(offer.terms.codes.map((terms) => [terms, session.call({ page: ["/page/terms", { terms }] })]));
  writeFileSync(here("site/opening.js"), `export default ${JSON.stringify({ language: session.language, offer, terms })};\n`);
}

writeCode(process.argv[2]);
await writeData();
writePapers();
await writeSite();

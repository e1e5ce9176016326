// The page in a real browser, with either back end. Run it with .ci/browser.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { hostFiles, visit } from "./visit.js";

const needsServer = { skip: Boolean(process.env.STATIC_FILES) };
const needsFiles = { skip: !process.env.STATIC_FILES };

async function startServer(t, args) {
  const server = spawn(process.env.TVAR, ["serve", "--port", "0", ...args], { stdio: ["ignore", "pipe", "ignore"] });
  t.after(() => server.kill());
  const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
  assert.ok(address, "the server did not start");
  return { address, server };
}

/** Runs `steps` on the page of a new server, or of a host that has only files. */
async function onPage(t, { args = [], missing, ...options }, steps) {
  const { address, server } = process.env.STATIC_FILES
    ? { address: `${await hostFiles(t, missing)}site/` }
    : await startServer(t, args);
  await visit(t, address, options, async (page) => {
    await page.locator("#examples a").first().waitFor();
    await steps(page, server);
  });
}

const shown = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
const CURRENT = "#paradigm [aria-current] .word";

test("a word shows its readings, tree, chart and paradigm", (t) =>
  onPage(t, {}, async (page) => {
    await page.getByRole("link", { name: "matce" }).click();
    await shown(page, CURRENT, "matce");
    await shown(page, "#readings", "noun, feminine, singular, dative");
    assert.deepEqual(await page.locator("#tree text.word").allTextContents(), [..."matce"]);
    assert.ok((await page.locator("#chart mark").allTextContents()).includes("StemNFeka"));
    assert.equal(await page.locator(`${CURRENT} .stem.altered`).textContent(), "c");
    assert.equal(await page.locator(`${CURRENT} .suffix`).textContent(), "e");
    assert.equal(await page.locator("#chart .other:visible").count(), 0);
    await page.getByLabel("Every symbol").check();
    assert.ok((await page.locator("#chart .other:visible").count()) > 0);
    await page.reload();
    await shown(page, CURRENT, "matce");
  }));

test("the keyboard reaches every word and reading", (t) =>
  onPage(t, {}, async (page) => {
    await page.keyboard.type("ženami matce");
    await shown(page, "#tokens", "matce");
    for (const key of ["Tab", "Tab", "Tab", "ArrowRight"]) await page.keyboard.press(key);
    await shown(page, CURRENT, "matce");
    for (const key of ["Tab", "ArrowDown"]) await page.keyboard.press(key);
    const second = await page.locator("#readings code").nth(1).textContent();
    await page.locator(`#paradigm [aria-current][title="${second}"]`).waitFor();
    await page.keyboard.press("/");
    await page.keyboard.type("psi");
    assert.equal(await page.inputValue("#text"), "psi");
  }));

test("markup stays text, and a refusal is shown", (t) =>
  onPage(t, {}, async (page) => {
    await page.fill("#text", "www.a.test/&lt;b&gt; <img src=x>");
    await shown(page, "#tokens", "img");
    const words = await page.locator("#tokens .word").allTextContents();
    assert.equal(words.join(""), "www.a.test/&lt;b&gt;<imgsrc=x>");
    await page.fill("#text", "a ".repeat(1001));
    await shown(page, "#problem", "takes 1,000 words and marks");
  }));

test("a narrow, dark screen does not scroll sideways", (t) =>
  onPage(t, { viewport: { width: 360, height: 700 }, colorScheme: "dark" }, async (page) => {
    await page.fill("#text", "nejneobyčejnějšími");
    await shown(page, CURRENT, "nejneobyčejnějšími");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.ok(background.match(/\d+/g).every((channel) => channel < 64), background);
  }));

const top = async (page, selector) => (await page.locator(selector).boundingBox()).y;
const visibleForms = (page) => page.locator("#paradigm .form:visible .word").allTextContents();

test("a sentence shows its groups, and the reading that fits first", (t) =>
  onPage(t, {}, async (page) => {
    await page.fill("#text", "k nové škole");
    await shown(page, "#tokens .group", "prepositional phrase");
    assert.deepEqual(await page.locator(".group .word").allTextContents(), ["k", "nové", "škole"]);
    await page.locator("#tokens .choice", { hasText: "nové" }).click();
    await shown(page, "#readings-title", "nové");
    assert.match(await page.locator("#readings .choice").first().textContent(), /fits the sentence.*dative/);
  }));

test("a misspelling shows its nearest miss, with that form's table", (t) =>
  onPage(t, {}, async (page) => {
    await page.fill("#text", "matkě");
    await shown(page, CURRENT, "matce");
    assert.match(await page.locator("#readings .choice").first().textContent(), /the dative of matka is matce/);
  }));

test("a verb is one table, with switches for negation and rare forms", (t) =>
  onPage(t, {}, async (page) => {
    await page.fill("#text", "dělám");
    await shown(page, CURRENT, "dělám");
    await shown(page, ".model", "imperfective");
    assert.equal(await page.locator("#paradigm table").count(), 1);
    const usual = await visibleForms(page);
    for (const form of ["budu dělat", "dělala jsem", "dělali bychom", "dělejte"]) assert.ok(usual.includes(form), form);
    for (const form of ["nedělám", "dělati", "dělaje"]) assert.ok(!usual.includes(form), form);
    await page.getByLabel("Negated").check();
    await page.getByLabel("Colloquial and rare forms").check();
    const other = await visibleForms(page);
    for (const form of ["nebudu dělat", "nedělati", "nedělaje"]) assert.ok(other.includes(form), form);
    await page.fill("#text", "nedělajíc");
    await shown(page, `${CURRENT}:visible`, "nedělajíc");
  }));

test("a verb takes se, and an adjective opens at the degree of its reading", (t) =>
  onPage(t, {}, async (page) => {
    await page.fill("#text", "umyl");
    await shown(page, ".model", "class 3, model kryje");
    await page.locator(".switches").getByLabel("se", { exact: true }).check();
    assert.ok((await visibleForms(page)).includes("umyl by ses"));
    await page.fill("#text", "chytřejšího");
    await shown(page, CURRENT, "chytřejšího");
    assert.equal(await page.locator("#paradigm table").count(), 1);
    await page.locator(".switches").getByLabel("positive").check();
    const positive = await visibleForms(page);
    assert.ok(positive.includes("chytrého") && !positive.includes("chytrýho"));
  }));

test("the family leads to its other words", (t) =>
  onPage(t, {}, async (page) => {
    await page.fill("#text", "matčina");
    await shown(page, "#family [aria-current]", "matčin");
    await page.locator("#family").getByRole("link", { name: "matka", exact: true }).click();
    await shown(page, ".model", "matka: paradigm žena");
  }));

test("a name comes in all seven cases", (t) =>
  onPage(t, {}, async (page) => {
    await shown(page, "#cases.example", "pane Svobodo");
    await page.fill("#phrase", "Jan Novák");
    await shown(page, "#cases:not(.example)", "Janem Novákem");
    assert.equal(await page.locator("#cases tr").count(), 7);
    await page.reload();
    await shown(page, "#cases", "Jana Nováka");
  }));

test("the terms follow the browser's language until they are switched", (t) =>
  onPage(t, { locale: "cs-CZ" }, async (page) => {
    await page.getByPlaceholder("Slovo nebo věta").fill("matce");
    await shown(page, "#paradigm th", "3. pád komu, čemu");
    assert.equal(await page.getAttribute("html", "lang"), "cs");
    await page.locator("#terms").getByText("EN").click();
    await shown(page, "#paradigm th", "dative");
    await page.reload();
    await shown(page, "#readings", "noun, feminine");
  }));

test("on a phone the table and the cases come before the tree", (t) =>
  onPage(t, { viewport: { width: 360, height: 700 } }, async (page) => {
    await page.fill("#text", "dělám");
    await shown(page, CURRENT, "dělám");
    assert.ok((await top(page, "#paradigm")) < (await top(page, "#cases")));
    assert.ok((await top(page, "#cases")) < (await top(page, "#tree")));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  }));

test("a table that is too wide says so, until its end is in view", (t) =>
  onPage(t, { viewport: { width: 360, height: 700 } }, async (page) => {
    await page.fill("#text", "nejneobyčejnější");
    await shown(page, "#paradigm .scroll-hint:visible", "scroll sideways");
    const table = page.locator("#paradigm .overflowing").first();
    await table.evaluate((box) => box.scrollTo(0, 0));
    await table.and(page.locator(".has-more")).waitFor();
    await table.evaluate((box) => box.scrollTo(box.scrollWidth, 0));
    await table.and(page.locator(":not(.has-more)")).waitFor();
    await page.fill("#text", "ženami");
    await shown(page, CURRENT, "ženami");
    assert.equal(await page.locator("#paradigm .scroll-hint:visible").count(), 0);
  }));

test("errors are in the page's language", (t) =>
  onPage(t, { locale: "cs-CZ" }, async (page) => {
    await page.fill("#phrase", "rychle");
    await shown(page, "#cases", "nezačíná jmennou skupinou");
    for (const words of [1001, 40000]) {
      await page.fill("#text", "a ".repeat(words));
      await shown(page, "#problem", "příliš dlouhý");
      await page.fill("#text", "matce");
      await page.locator("#problem").waitFor({ state: "hidden" });
    }
  }));

test("a dictionary that does not arrive is reported", needsFiles, (t) =>
  onPage(t, { locale: "cs-CZ", missing: "/site/tvar/data/cs.js" }, (page) => shown(page, "#problem", "Slovník se nenačetl")));

test("a wait shows as one", needsServer, (t) =>
  onPage(t, {}, async (page) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.locator("#wait").waitFor({ state: "hidden" });
    await page.route("**/page/text", (route) => held.then(() => route.continue()));
    await page.fill("#text", "matce");
    await shown(page, "#wait", "Working");
    release();
    await shown(page, CURRENT, "matce");
    await page.locator("#wait").waitFor({ state: "hidden" });
  }));

test("a save shows its errors or its changes", needsServer, (t) => {
  const folder = mkdtempSync(join(tmpdir(), "tvar-"));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const root of ["paradigms", "lexicon"]) {
    cpSync(new URL(`../../${root}/sk`, import.meta.url), join(folder, root, "sk"), { recursive: true });
  }
  const nouns = join(folder, "lexicon/sk/core/nouns.tsv");
  const original = readFileSync(nouns, "utf8");
  return onPage(t, { args: ["--data", folder] }, async (page, server) => {
    appendFileSync(nouns, "líška\t<b>žena</b>\n");
    await shown(page, "#news.broken pre", "<b>žena</b>");
    await page.fill("#text", "matka");
    await shown(page, "#paradigm", "matiek");
    writeFileSync(nouns, original.replace(/^matka\tžena/m, "$&\tp2=matôk"));
    await shown(page, "#news del", "matiek");
    await shown(page, "#paradigm", "matôk");
    server.kill();
    await shown(page, "#state", "does not answer");
  });
});

// From the typed text to a word, a reading and its figures.

import { addressOf, fromAddress, keepInAddress } from "./address.js";
import { offerCases } from "./cases.js";
import { byId, choice, html, note, showChoices, word } from "./dom.js";
import { chart, tree } from "./figures.js";
import { family, paradigm } from "./paradigm.js";
import { afterTyping, ask, oneAtATime } from "./asking.js";
import { showStatus, watchStatus } from "./status.js";
import { failureText, loadTerms, say, termsCode } from "./terms.js";

/** Below this confidence, the choice of the tagger is shown as doubtful. */
const SURE_ENOUGH = 0.7;

const input = byId("text");
const chosen = { token: 0, reading: 0 };
let tokens = [];
let diacritics = "strict";
/** What the back end offers for its data: terms, examples and the box of cases. */
let offer;

const latest = oneAtATime((error) => {
  byId("problem").textContent = failureText(error);
  byId("problem").hidden = false;
  byId("tokens").hidden = true;
  byId("cards").classList.add("empty");
});

function tokenChoice({ form, summary, isDoubtful }, index) {
  const content = [word(form), html("small", { class: isDoubtful && "doubt" }, summary.replace(", ", "\n"))];
  return choice("tokens", index === chosen.token, () => latest((signal) => showToken(index, signal)), content);
}

/** The words in their order, with a frame around each group. */
function sentence(groups) {
  const choices = tokens.map(tokenChoice);
  for (const { start, end, label } of groups.toReversed()) {
    const words = html("div", {}, choices.slice(start, end));
    choices.splice(start, end - start, html("div", { class: "group" }, words, html("small", {}, label)));
  }
  return choices;
}

async function showText(signal) {
  diacritics = byId("loose").checked ? "loose" : "strict";
  const answer = await ask("page/text", { text: input.value, diacritics, terms: termsCode }, signal);
  tokens = answer.tokens;
  byId("problem").hidden = true;
  byId("welcome").hidden = tokens.length > 0;
  byId("cards").classList.toggle("empty", tokens.length === 0);
  byId("tokens").hidden = tokens.length < 2;
  if (tokens.length === 0) return;
  if (chosen.token >= tokens.length) chosen.token = 0;
  showChoices("tokens", sentence(answer.groups));
  await showToken(chosen.token, signal);
}

function badge({ origin, miss, confidence }) {
  if (miss) return html("span", { class: "badge doubt" }, say("nearest miss"));
  if (origin === "guess") return html("span", { class: "badge doubt" }, say("a guess"));
  if (confidence >= SURE_ENOUGH) return html("span", { class: "badge" }, say("fits the sentence"));
  if (confidence > 0) return html("span", { class: "badge doubt" }, say("perhaps fits the sentence"));
  return origin === "rule" && html("span", { class: "badge" }, say("by rule"));
}

function readingChoice(reading, index) {
  const content = [
    word(reading.miss ? reading.form : reading.lemma),
    badge(reading),
    html("code", {}, reading.tag),
    html("span", { class: "description" }, reading.miss ?? reading.description),
  ];
  return choice("readings", index === chosen.reading, () => latest((signal) => showReading(index, signal)), content);
}

async function showToken(index, signal) {
  const { form, readings, isDoubtful } = tokens[index];
  if (index !== chosen.token || chosen.reading >= readings.length) chosen.reading = 0;
  chosen.token = index;
  byId("readings-title").replaceChildren(isDoubtful ? say("Not in the lexicon:") : say("Readings of"), " ", word(form));
  byId("cards").classList.toggle("unknown", readings.length === 0);
  if (readings.length === 0) {
    byId("readings").replaceChildren(note(say("The grammar has no reading for this word.")));
    return;
  }
  showChoices("readings", readings.map(readingChoice));
  await showReading(chosen.reading, signal);
}

async function showReading(index, signal) {
  chosen.reading = index;
  const token = tokens[chosen.token];
  const reading = token.readings[index];
  const { lemma, tag } = reading;
  const wanted = { word: reading.miss ? reading.form : token.form, lemma, tag, diacritics, terms: termsCode };
  const detail = await ask("page/detail", wanted, signal);
  byId("paradigm").replaceChildren(...paradigm(detail.paradigm, reading));
  byId("family-card").hidden = !detail.family;
  byId("family").replaceChildren(...(detail.family ? [family(detail.family)] : []));
  byId("tree").replaceChildren(tree(detail.tree));
  byId("chart").replaceChildren(...chart(detail.chart, detail.tree));
  fitFigures();
  revealReading();
}

/** A figure too wide for half the page takes a whole row. */
function fitFigures() {
  const overflows = (id) => [...byId(id).querySelectorAll(".scroll")].some((box) => box.scrollWidth > box.clientWidth);
  const figures = ["paradigm", "tree", "chart"];
  for (const id of figures) byId(`${id}-card`).classList.remove("wide");
  for (const id of figures.filter(overflows)) byId(`${id}-card`).classList.add("wide");
}

/** Scrolls the table and the family, but not the page, to the reading. */
function revealReading() {
  const cell = byId("paradigm").querySelector("[aria-current]")?.closest("td");
  const table = cell?.closest(".scroll");
  if (table && cell.offsetLeft + cell.offsetWidth > table.clientWidth) {
    // The headings of the rows stay in view, and the cell comes right after them.
    table.scrollTo(cell.offsetLeft - cell.parentElement.firstChild.offsetWidth, 0);
  }
  const member = byId("family").querySelector("[aria-current]");
  const list = member?.closest(".scroll");
  list?.scrollTo(0, member.offsetTop - list.clientHeight / 2);
}

function submit() {
  keepInAddress("text", input.value);
  chosen.reading = 0;
  // Until the back end has made its offer, the terms are not known. `refresh` follows then.
  if (offer) latest(showText);
}

/** Shows everything again, after a change of the terms or of the grammar. */
function refresh() {
  latest(async (signal) => {
    const offered = await ask("page/offer");
    await loadTerms(offered, refresh);
    offer = offered;
    byId("examples").replaceChildren(...offer.examples.map((text) => html("a", { class: "word", href: addressOf(text) }, text)));
    showStatus();
    offerCases(offer);
    await showText(signal);
  });
}

afterTyping(input, submit);
byId("every-symbol").addEventListener("change", fitFigures);
byId("paradigm").addEventListener("toggle", fitFigures, { capture: true });
byId("paradigm").addEventListener("change", fitFigures);
byId("loose").addEventListener("change", submit);
byId("ask").addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
addEventListener("hashchange", () => {
  input.value = fromAddress("text");
  chosen.token = 0;
  submit();
});
addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target.type !== "search" && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    input.focus();
    input.select();
  }
});

input.value ||= fromAddress("text");
watchStatus(refresh);

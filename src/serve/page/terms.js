// The page's own words, in the language of the terms. They are written in English, and the back
// end has their translations.

import { choice, showChoices } from "./dom.js";
import { ask } from "./asking.js";

const STORAGE_KEY = "terms";
const SAID_ATTRIBUTES = ["aria-label", "placeholder"];
const PLURAL_ORDER = ["zero", "one", "two", "few", "other"];

let translations = new Map();
let limits = {};
export let termsCode = "en";

/** Translates a text, and fills each `{name}` in it. */
export function say(english, values = {}) {
  return (translations.get(english) ?? english).replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** Says a text that has a wording for each plural form, with `|` between them. */
export function counted(english, count) {
  const wordings = say(english, { count: count.toLocaleString(termsCode) }).split("|");
  const rules = new Intl.PluralRules(translations.has(english) ? termsCode : "en");
  const forms = PLURAL_ORDER.filter((form) => rules.resolvedOptions().pluralCategories.includes(form));
  return wordings[forms.indexOf(rules.select(count))] ?? wordings.at(-1);
}

/** The back end's own messages are in English and for programmers, so a failure is told by its code. */
export function failureText({ code, message }) {
  switch (code) {
    case "gone":
      return say("The server does not answer.");
    case "busy":
      return say("The server is busy. Try again in a moment.");
    case "unloaded":
      return say("The dictionary did not load. Check the connection, and reload the page.");
    case "too-large":
      return say("This is too long. The page takes {tokens} words and marks, in {characters} characters.", limits);
    default:
      return say("Something went wrong: {cause}", { cause: message });
  }
}

// What index.html says in English, noted before any of it is translated.
const fixedTexts = [...document.querySelectorAll("[data-say]")].map((node) => [node, node.textContent]);
const fixedAttributes = SAID_ATTRIBUTES.flatMap((name) =>
  [...document.querySelectorAll(`[${name}]`)].map((node) => [node, name, node.getAttribute(name)]),
);

/** A browser may refuse the page its storage. The choice then lasts until the page is closed. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

let chosen = withStorage((storage) => storage.getItem(STORAGE_KEY));

/** Takes the terms that the reader chose, or else the server's, or else the browser's language. */
export async function loadTerms(offer, onSwitch) {
  const { codes, preferred } = offer.terms;
  const spoken = navigator.languages.map((language) => language.split("-")[0]);
  const code = [chosen, preferred, ...spoken].find((wanted) => codes.includes(wanted)) ?? codes[0];
  translations = new Map(Object.entries((await ask("page/terms", { terms: code })).translations));
  termsCode = code;
  limits = Object.fromEntries(Object.entries(offer.limits).map(([name, most]) => [name, most.toLocaleString(code)]));
  document.documentElement.lang = code;
  for (const [node, english] of fixedTexts) node.textContent = say(english);
  for (const [node, name, english] of fixedAttributes) node.setAttribute(name, say(english));

  const choose = (other) => {
    chosen = other;
    withStorage((storage) => storage.setItem(STORAGE_KEY, other));
    onSwitch();
  };
  showChoices("terms", codes.map((one) => choice("terms", one === code, () => choose(one), one.toUpperCase())));
}

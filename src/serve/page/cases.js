// The box that shows a phrase or a name in every case.

import { fromAddress, keepInAddress } from "./address.js";
import { byId, html, note, rowHeading, word } from "./dom.js";
import { afterTyping, ask, oneAtATime } from "./asking.js";
import { failureText, say, termsCode } from "./terms.js";

const input = byId("phrase");
const latest = oneAtATime((error) => byId("cases").replaceChildren(note(failureText(error))));

function row({ label, text, others = [], refusal }) {
  const remark = refusal ?? others.map((other) => `${say("or")} ${other}`).join(" ");
  return html("tr", {}, rowHeading(label), html("td", {}, text && word(text), remark && [" ", html("small", {}, remark)]));
}

function showCases() {
  latest(async (signal) => {
    const phrase = input.value.trim() || input.placeholder;
    if (!phrase || byId("cases-card").hidden) {
      byId("cases").replaceChildren();
      return;
    }
    const { cases, doubts, refusal } = await ask("page/cases", { phrase, terms: termsCode }, signal);
    byId("cases").classList.toggle("example", !input.value.trim());
    if (refusal) {
      byId("cases").replaceChildren(note(refusal));
      return;
    }
    const warnings = doubts.map((doubt) => html("p", { class: "note doubt" }, doubt));
    byId("cases").replaceChildren(html("table", { class: "forms" }, html("tbody", {}, cases.map(row))), ...warnings);
  });
}

/** While the box is empty, it shows the language's example. */
export function offerCases({ hasCases, phrase }) {
  byId("cases-card").hidden = !hasCases;
  input.placeholder = phrase ?? "";
  showCases();
}

input.value = fromAddress("phrase");
afterTyping(input, () => {
  keepInAddress("phrase", input.value);
  showCases();
});

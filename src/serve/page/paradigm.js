// Draws a word's forms as school tables, and its family.

import { addressOf } from "./address.js";
import { html, note, rowHeading, word } from "./dom.js";
import { scrolling } from "./scrolling.js";
import { say } from "./terms.js";

/** A plain paradigm with more grids than this shows only the one that holds the reading. */
const MOST_OPEN_GRIDS = 2;

function form({ before, segments, after, tag, note: remark, alternations, isRare }, isCurrent) {
  const pieces = segments.map(([kind, text]) => html("span", { class: kind }, text));
  const remarks = [remark, ...alternations].filter((text) => text).join(", ");
  return html(
    "div",
    { class: isRare ? "form rare" : "form", title: tag, "aria-current": isCurrent && "true" },
    word(before, pieces, after),
    remarks && html("small", {}, remarks),
  );
}

const entriesOf = (section) => section.rows.flatMap((row) => row.cells.flat());

const hasRare = (section) => section.isRare || entriesOf(section).some((entry) => entry.isRare);

const isAllRare = (section) =>
  section.isRare || (section.rows.length > 0 && entriesOf(section).every((entry) => entry.isRare));

/** A form may recur in compound tenses. It is marked in the section that is its home. */
function findCurrent(sections, reading) {
  const isReading = ({ tag, form }) => tag === reading.tag && form === reading.form;
  const found = sections.map((section) => entriesOf(section).filter(isReading));
  return new Set(found.find((entries) => entries.some(({ isAtHome }) => isAtHome)) ?? found.flat());
}

function head(columns) {
  const titles = columns.map((column) => html("th", { scope: "col" }, column));
  return columns.some((column) => column) && html("thead", {}, html("tr", {}, html("td"), titles));
}

function rows(section, current, width = section.columns.length) {
  const colspan = Math.floor(width / section.columns.length);
  return section.rows.map(({ label, cells }) => {
    const forms = cells.map((cell) => html("td", { colspan }, cell.map((entry) => form(entry, current.has(entry)))));
    return html("tr", {}, rowHeading(label), forms);
  });
}

function grids(sections, current) {
  return sections.map((section) => {
    const table = html("table", { class: "forms" }, head(section.columns), html("tbody", {}, rows(section, current)));
    const open = sections.length <= MOST_OPEN_GRIDS || entriesOf(section).some((entry) => current.has(entry));
    return html("details", { open }, html("summary", {}, section.title), scrolling(section.title, table));
  });
}

/** The sections one below the other, under the columns that most of them have. */
function oneTable(sections, current) {
  const widest = Math.max(...sections.map(({ columns }) => columns.length));
  const shared = sections.find(({ columns }) => columns.length === widest).columns;
  const across = (name, attributes, text) => html("tr", {}, html(name, { colspan: widest + 1, ...attributes }, text));
  const bodies = sections.map((section) => {
    const hasOwnColumns = section.columns.some((column, at) => column && column !== shared[at]);
    return html(
      "tbody",
      { class: isAllRare(section) && "rare" },
      across("th", { scope: "rowgroup" }, section.title),
      section.note && across("td", { class: "note" }, section.note),
      hasOwnColumns && head(section.columns).firstChild,
      rows(section, current, widest),
    );
  });
  return scrolling(say("Paradigm"), html("table", { class: "forms school" }, head(shared), bodies));
}

function toggle(id, label, checked, onChange) {
  const box = html("input", { id, type: "checkbox", role: "switch", checked });
  box.addEventListener("change", onChange);
  return html("label", {}, box, label);
}

/** Radio buttons, one for each of the names. */
function oneOf(set, names, chosen, onChoose) {
  const radio = (name) => {
    const button = html("input", { type: "radio", name: set, checked: name === chosen });
    button.addEventListener("change", () => onChoose(name));
    return html("label", {}, button, name);
  };
  return names.map(radio);
}

/** Those that pass the test, or all if none does. */
function preferring(sections, test) {
  return sections.some(test) ? sections.filter(test) : sections;
}

/** The switches start as the reading needs them. The style sheet folds the rare forms away. */
function schoolTable({ sections, switches, withParticles }, reading) {
  const current = findCurrent(sections, reading);
  const home = sections.find((section) => entriesOf(section).some((entry) => current.has(entry))) ?? sections[0];
  const isRare = home.isRare || [...current].some((entry) => entry.isRare);
  const noParticle = say("no particle");
  const chosen = { switch: home.switch, isNegated: home.isNegated, particle: noParticle };
  const table = html("div");
  const show = (change) => {
    Object.assign(chosen, change);
    const all = withParticles.find((it) => it.word === chosen.particle)?.sections ?? sections;
    const switched = preferring(all, (section) => section.switch === chosen.switch);
    const shown = preferring(switched, (section) => section.isNegated === chosen.isNegated);
    table.replaceChildren(oneTable(shown, findCurrent(all, reading)));
  };
  show({});
  const particles = withParticles.map((it) => it.word);
  const hasBothSides = sections.some((section) => section.isNegated !== home.isNegated);
  const controls = html(
    "p",
    { class: "switches" },
    oneOf("switch", switches, home.switch, (name) => show({ switch: name })),
    particles.length > 0 && oneOf("particle", [noParticle, ...particles], noParticle, (particle) => show({ particle })),
    hasBothSides && toggle("negated", say("Negated"), home.isNegated, ({ target }) => show({ isNegated: target.checked })),
    sections.some(hasRare) && toggle("rare", say("Colloquial and rare forms"), isRare, () => {}),
  );
  return [controls, table];
}

export function paradigm(found, reading) {
  if (!found) return [note(say("No whole paradigm is known for this reading."))];
  const { heading, description, sections, switches, entry } = found;
  const isSchoolTable = switches.length > 0 || sections.some((section) => section.isNegated || hasRare(section));
  const legend = [
    ["prefix", say("prefix")],
    ["stem", say("stem")],
    ["altered", say("alternation")],
    ["suffix", say("suffix")],
    ["listed", say("irregular")],
  ];
  return [
    html("p", { class: "model" }, word(heading), description && html("span", { class: "badge" }, description)),
    ...(isSchoolTable ? schoolTable(found, reading) : grids(sections, findCurrent(sections, reading))),
    html("p", { class: "note legend" }, legend.map(([kind, name]) => html("span", { class: kind }, name))),
    ...(entry ? [note(html("code", {}, entry.line), ` (${entry.place})`)] : []),
  ];
}

function member({ lemma, isCurrent, remark, derived, omitted }) {
  const link = html("a", { class: "word", href: addressOf(lemma), "aria-current": isCurrent && "true" }, lemma);
  const more = omitted > 0 && html("li", {}, html("small", {}, say("and {count} more", { count: omitted })));
  const below = (derived.length > 0 || more) && html("ul", {}, derived.map(member), more);
  return html("li", {}, link, remark && html("small", {}, remark), below);
}

export const family = (root) => scrolling(say("Word family"), html("ul", {}, member(root)));

// Builds nodes. Strings only ever become text nodes.

export const byId = (id) => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter((child) => child));
  return node;
}

export const html = (name, attributes = {}, ...children) =>
  filled(document.createElement(name), attributes, children);

export const svg = (name, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);

export const note = (...children) => html("p", { class: "note" }, children);

export const word = (...children) => html("span", { class: "word" }, children);

/** One of a set. Native radio buttons bring the arrow keys with them. */
export function choice(set, isChosen, onChoose, content) {
  const radio = html("input", { type: "radio", name: set, checked: isChosen });
  radio.addEventListener("change", onChoose);
  return html("label", { class: "choice" }, radio, content);
}

/** Fills a list of choices anew, and keeps the keyboard in it. */
export function showChoices(id, nodes) {
  const hadFocus = byId(id).contains(document.activeElement);
  byId(id).replaceChildren(...nodes);
  if (hadFocus) byId(id).querySelector(":checked")?.focus();
}

/** The heading of a row. A case's questions, which stand in parentheses, are set smaller. */
export function rowHeading(label) {
  const [, name, questions] = label.match(/^(.*?)(?: \((.*)\))?$/s);
  return html("th", { scope: "row" }, name, questions && [" ", html("small", {}, questions)]);
}

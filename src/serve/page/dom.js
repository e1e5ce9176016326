// Builds nodes and asks the server. Strings only ever become text nodes.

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

export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Wide content scrolls inside its card, by keyboard too. */
export const scrolling = (label, content) =>
  html("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": label }, content);

export async function ask(route, parameters, signal) {
  const post = parameters && { method: "POST", body: JSON.stringify(parameters) };
  const response = await fetch(route, { ...post, signal });
  const answer = await response.json();
  if (answer.error) throw new Error(answer.error.message);
  return answer;
}

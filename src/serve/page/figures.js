// Draws the derivation tree and the chart.

import { html, note, svg } from "./dom.js";
import { scrolling } from "./scrolling.js";
import { say } from "./terms.js";

const LEVEL_HEIGHT = 46;
const LETTER_WIDTH = 30;
const LABEL_CHARACTER_WIDTH = 7.6;
const LABEL_GAP = 14;

/** Nests nodes that come in preorder, and gives each its span of letters. */
function nested(flat) {
  const path = [];
  let position = 0;
  return flat.map((given) => {
    const node = { ...given, children: [], start: position, end: position };
    path.length = node.depth;
    path.at(-1)?.children.push(node);
    path.push(node);
    if (node.isLetter) {
      position += 1;
      for (const open of path) open.end = position;
    }
    return node;
  });
}

function layOut(nodes) {
  const inner = (node) => node.children.reduce((sum, child) => sum + child.width, 0);
  const upwards = [...nodes].reverse();
  for (const node of upwards) {
    const own = node.isLetter ? LETTER_WIDTH : node.label.length * LABEL_CHARACTER_WIDTH + LABEL_GAP;
    node.width = Math.max(own, inner(node));
  }
  nodes[0].left = 0;
  for (const node of nodes) {
    let left = node.left + (node.width - inner(node)) / 2;
    for (const child of node.children) {
      child.left = left;
      left += child.width;
    }
  }
  const deepest = Math.max(...nodes.map((node) => node.depth));
  for (const node of upwards) {
    const { children } = node;
    node.x = children.length ? (children[0].x + children.at(-1).x) / 2 : node.left + node.width / 2;
    node.y = 16 + LEVEL_HEIGHT * (node.isLetter ? deepest : node.depth);
  }
  return { width: nodes[0].width, height: 30 + LEVEL_HEIGHT * deepest };
}

function bracketed({ label, isLetter, children }) {
  return isLetter ? label : `${label} ( ${children.map(bracketed).join(" ")} )`;
}

export function tree(flat) {
  const isEmpty = (node, at) => !node.isLetter && (flat[at + 1]?.depth ?? 0) <= node.depth;
  const nodes = nested(
    flat.flatMap((node, at) => (isEmpty(node, at) ? [node, { depth: node.depth + 1, label: "ε", isLetter: true }] : node)),
  );
  const { width, height } = layOut(nodes);
  const branches = nodes.flatMap(({ x, y, children }) =>
    children.map((child) => svg("line", { x1: x, y1: y + 7, x2: child.x, y2: child.y - (child.isLetter ? 21 : 15) })),
  );
  const labels = nodes.map(({ x, y, label, isLetter }) => svg("text", { x, y, class: isLetter && "word" }, label));
  const drawing = svg("svg", { width, height, role: "img", "aria-label": bracketed(nodes[0]) }, branches, labels);
  return scrolling(say("Derivation"), drawing);
}

export function chart(found, flatTree) {
  if (!found) return [note(say("This word is too long for a chart."))];
  const { letters, byEnd } = found;
  const used = new Set(nested(flatTree).map(({ label, start, end }) => `${start} ${end} ${label}`));
  const positions = [...byEnd.keys()];
  const cell = (start, end) => {
    const names = byEnd[end][start] ?? [];
    const ours = names.filter((name) => used.has(`${start} ${end} ${name}`));
    const others = names.filter((name) => !ours.includes(name));
    return html(
      "td",
      { class: start < end && "span" },
      end === start + 1 && html("span", { class: "word" }, letters[start]),
      ours.map((name) => html("mark", {}, name)),
      others.map((name) => html("span", { class: "other" }, name)),
      start < end && others.length > 0 && html("small", { title: others.join(", ") }, `+${others.length}`),
    );
  };
  const row = (end) => html("tr", {}, html("th", { scope: "row" }, `${end}`), positions.map((start) => cell(start, end)));
  const foot = html("tr", {}, html("td"), positions.map((start) => html("th", { scope: "col" }, `${start}`)));
  const isParsed = byEnd.at(-1)[0].includes(flatTree[0].label);
  return [
    scrolling(say("Chart"), html("table", {}, html("tbody", {}, positions.map(row).reverse()), html("tfoot", {}, foot))),
    note(
      say("A cell holds what spans the letters from its column to its row."),
      " ",
      isParsed ? say("This reading’s symbols are marked.") : say("Nothing spans this word: a guess or a pattern reads it."),
    ),
  ];
}

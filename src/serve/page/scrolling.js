// Wide content scrolls inside its card, by keyboard too, and says so if it does not fit.

import { html } from "./dom.js";
import { say } from "./terms.js";

export function scrolling(label, content) {
  const box = html("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": label }, content);
  const mark = () => {
    const unseen = box.scrollWidth - box.clientWidth;
    box.classList.toggle("overflowing", unseen > 1);
    box.classList.toggle("has-more", unseen - box.scrollLeft > 1);
  };
  box.addEventListener("scroll", mark);
  const sizes = new ResizeObserver(mark);
  sizes.observe(box);
  sizes.observe(content);
  return html("div", {}, html("p", { class: "scroll-hint", "aria-hidden": "true" }, say("scroll sideways")), box);
}

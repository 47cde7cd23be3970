// Offers units for the word before the caret. Arrows choose, Enter takes, Escape dismisses.

import * as api from "./api.js";
import { element, make, turns } from "./dom.js";

/** @param {HTMLInputElement} field @param {() => void} changed */
export function startCompletion(field, changed) {
  const list = element("completions");
  const turn = turns();
  /** @type {string[]} */
  let offers = [];
  let [active, start, end] = [-1, 0, 0];

  /** @param {string[]} texts @param {number} chosen */
  function offer(texts, chosen = -1) {
    turn();
    [offers, active] = [texts, chosen];
    const items = texts.map((text, at) =>
      Object.assign(make("li", text), {
        id: `completion-${at}`,
        role: "option",
        ariaSelected: String(at === active),
        onclick: () => take(text),
      }),
    );
    list.replaceChildren(...items);
    items[active]?.scrollIntoView({ block: "nearest" });
    field.ariaExpanded = String(items.length > 0);
    field.setAttribute("aria-activedescendant", items[active]?.id ?? "");
  }

  /** @param {string} text */
  function take(text) {
    field.setRangeText(text, start, end, "end");
    offer([]);
    changed();
  }

  field.addEventListener("input", async () => {
    offer([]);
    end = field.selectionStart ?? 0;
    const word = /[\p{L}°][\p{L}\d_]*$/u.exec(field.value.slice(0, end))?.[0];
    if (!word || word === "to") return;
    start = end - word.length;
    const isLast = turn();
    const reply = await api.complete(word);
    if (isLast() && !reply.error) offer(reply.completions.filter((text) => text !== word));
  });
  field.addEventListener("keydown", (event) => {
    if (!offers.length || event.isComposing) return;
    if (event.key === "ArrowDown") offer(offers, (active + 1) % offers.length);
    else if (event.key === "ArrowUp") offer(offers, (active > 0 ? active : offers.length) - 1);
    else if (event.key === "Enter" && active >= 0) take(offers[active]);
    else if (event.key === "Enter" || event.key === "Escape") offer([]);
    else return;
    event.preventDefault();
  });
  field.addEventListener("blur", () => offer([]));
  // A click on an offer must not blur the field first.
  list.addEventListener("mousedown", (event) => event.preventDefault());
}

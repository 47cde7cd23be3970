// The user's entries by category, and the built-in units by type.

import { button, element, input, make } from "./dom.js";
import { translate, typeLabel } from "./language.js";

/**
 * @typedef {import("./api.js").Entry} Entry
 * @typedef {{group: string, label: string, detail: string, words?: string, target: Entry | string}} Leaf
 */

/** @type {Leaf[]} */
let own = [];
/** @type {Leaf[]} */
let builtIn = [];
let current = "";
/** @type {(target: Entry | string) => void} */
let choose;

/** @param {Entry} entry */
export const labelOf = (entry) => (entry.kind === "unit" ? entry.symbol : `${entry.from} = ${entry.to}`);

/** @param {string} title @param {Leaf[]} leaves @param {boolean} isOpen */
function branches(title, leaves, isOpen) {
  const word = input("search").value.trim().toLowerCase();
  const found = leaves.filter((it) => [it.group, it.label, it.detail, it.words].join(" ").toLowerCase().includes(word));
  const groups = [...Map.groupBy(found, (leaf) => leaf.group)].sort(([a], [b]) => a.localeCompare(b));
  const drawn = groups.map(([group, members]) => {
    const buttons = members.map(({ label, detail, target }) =>
      Object.assign(button(() => choose(target), label, " ", make("span", detail)), { value: label }),
    );
    const summary = make("summary", group, " ", make("span", String(members.length)));
    return Object.assign(make("details", summary, ...buttons), { open: isOpen || Boolean(word) });
  });
  const none = Object.assign(make("p", translate(word ? "noMatch" : "noneYet")), { className: "muted" });
  return [make("h3", title), ...(drawn.length ? drawn : [none])];
}

function draw() {
  element("tree").replaceChildren(
    ...branches(translate("yours"), own, true),
    ...branches(translate("builtIn"), builtIn, false),
  );
  markCurrent(current);
  setTabStop(rows()[0]);
}

/** The summaries and buttons that show. */
const rows = () =>
  /** @type {HTMLElement[]} */ ([...element("tree").querySelectorAll("summary, [open] > button")]);

/** @param {EventTarget | null} stop the one row that Tab reaches, so that Tab does not visit hundreds */
function setTabStop(stop) {
  for (const row of element("tree").querySelectorAll("summary, button")) {
    row.setAttribute("tabindex", row === stop ? "0" : "-1");
  }
}

/** @param {KeyboardEvent} event */
function move(event) {
  const all = rows();
  const at = all.findIndex((row) => row === event.target);
  const branch = all[at]?.closest("details");
  const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: all.length - 1 }[event.key];
  if (next !== undefined) {
    all[next]?.focus();
  } else if (branch && ["ArrowLeft", "ArrowRight"].includes(event.key)) {
    branch.querySelector("summary")?.focus();
    branch.open = event.key === "ArrowRight";
  } else {
    return;
  }
  event.preventDefault();
}

/** @param {string} label */
export function markCurrent(label) {
  current = label;
  for (const leaf of element("tree").querySelectorAll("button")) leaf.ariaCurrent = String(leaf.value === label);
}

/** @param {import("./api.js").Catalog} catalog @param {Entry[]} entries */
export function fillTree(catalog, entries) {
  own = entries.map((target) => ({
    target,
    label: labelOf(target),
    ...(target.kind === "unit"
      ? {
          group: target.category || translate("noCategory"),
          detail: target.definition,
          words: `${target.name} ${target.description}`,
        }
      : { group: translate("bridges"), detail: "" }),
  }));
  builtIn = catalog.units
    .filter((unit) => unit.built_in)
    .map(({ symbol, name, type }) => ({ group: typeLabel(type), label: symbol, detail: name, target: symbol }));
  draw();
}

/** @param {typeof choose} chosen is given an entry, or a built-in unit's symbol */
export function startTree(chosen) {
  choose = chosen;
  input("search").addEventListener("input", draw);
  element("tree").addEventListener("keydown", move);
  element("tree").addEventListener("focusin", (event) => setTabStop(event.target));
}

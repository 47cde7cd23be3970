// The lists of types, prefixes and units. They write the question, and follow one that is typed.

import { input, select, setOptions } from "./dom.js";

const SIDES = ["from", "to"];
const type = select("type");
/** @type {import("./api.js").Listed[]} */
let units = [];

/** @param {string} side */
const chosen = (side) => units.find((unit) => unit.symbol === select(`${side}-unit`).value);
/** @param {string} side */
const symbol = (side) => chosen(side)?.prefixed[select(`${side}-prefix`).value] ?? chosen(side)?.symbol;
const written = () => `${input("amount").value} ${symbol("from")} to ${symbol("to")}`;

/** @param {number} value is written as the chosen language reads it */
export const writeNumber = (value) =>
  value.toLocaleString(select("locale").value || "en", { useGrouping: false, maximumSignificantDigits: 17 });

/** @param {string} side */
function fillSide(side) {
  const offered = units.filter((unit) => (unit.type ?? "") === type.value);
  const [list, prefixes] = [select(`${side}-unit`), select(`${side}-prefix`)];
  const before = list.value;
  setOptions(list, offered.map(({ name, symbol }) => [name ? `${name} (${symbol})` : symbol, symbol]));
  if (side === "to" && list.value !== before && offered.length > 1) list.selectedIndex = 1;
  const names = Object.keys(chosen(side)?.prefixed ?? {});
  setOptions(prefixes, [["none", ""], ...names.map((name) => [name, name])]);
  prefixes.disabled = !names.length;
}

/** @param {import("./api.js").Catalog} catalog */
export function fillPickers(catalog) {
  units = catalog.units;
  const before = type.value || "length";
  const types = [...catalog.types.toSorted((a, b) => a.label.localeCompare(b.label)), { name: "", label: "other" }];
  const used = types.filter(({ name }) => units.some((unit) => (unit.type ?? "") === name));
  setOptions(type, used.map(({ name, label }) => [label, name]));
  if (used.some(({ name }) => name === before)) type.value = before;
  SIDES.forEach(fillSide);
}

/** @param {import("./api.js").Answer} answer */
export function followAnswer(answer) {
  if (input("question").value === written()) return;
  const source = answer.source ?? answer;
  for (const [side, wanted] of [["from", source.unit], ["to", answer.unit]]) {
    const unit =
      units.find((it) => it.symbol === wanted) ?? units.find((it) => Object.values(it.prefixed).includes(wanted));
    if (!unit || (side === "to" && (unit.type ?? "") !== type.value)) return;
    type.value = unit.type ?? "";
    SIDES.forEach(fillSide);
    select(`${side}-unit`).value = unit.symbol;
    fillSide(side);
    select(`${side}-prefix`).value = Object.keys(unit.prefixed).find((it) => unit.prefixed[it] === wanted) ?? "";
    input("amount").value = writeNumber(source.value);
  }
}

/** @param {(question: string) => void} ask */
export function startPickers(ask) {
  const lists = SIDES.flatMap((side) => [select(`${side}-prefix`), select(`${side}-unit`)]);
  for (const control of [input("amount"), type, ...lists]) {
    control.addEventListener("input", () => {
      SIDES.forEach(fillSide);
      ask(written());
    });
  }
}

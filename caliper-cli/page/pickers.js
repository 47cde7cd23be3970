// The lists of types, prefixes and units. They write the question, and follow one that is typed.

import { input, select, setOptions } from "./dom.js";
import { translate } from "./language.js";

const SIDES = ["from", "to"];
const type = select("type");
/** @type {import("./api.js").Listed[]} */
let listed = [];
/** @type {typeof listed} Those of the catalog, and the usual ones that it lacks. */
let units = [];
/** @type {Map<string, string[]>} The symbols on which each type's lists open. */
let usual = new Map();

const offered = () => units.filter((unit) => (unit.type ?? "") === type.value);
/** @param {string} side */
const chosen = (side) => offered().find((unit) => unit.symbol === select(`${side}-unit`).value);
/** @param {string} side */
const symbol = (side) => chosen(side)?.prefixed[select(`${side}-prefix`).value] ?? chosen(side)?.symbol;
/** @param {string} wanted a symbol, perhaps with a prefix @param {typeof units} among */
const find = (wanted, among) =>
  among.find((it) => it.symbol === wanted) ?? among.find((it) => Object.values(it.prefixed).includes(wanted));
const written = () => `${input("amount").value} ${symbol("from")} to ${symbol("to")}`;

/** @param {number} value is written as the chosen language reads it */
export const writeNumber = (value) =>
  value.toLocaleString(select("locale").value || "en", { useGrouping: false, maximumSignificantDigits: 17 });

/** @param {string} side */
function fillSide(side) {
  const options = offered().map(({ name, symbol }) => [name ? `${name} (${symbol})` : symbol, symbol]);
  setOptions(select(`${side}-unit`), options);
  const [prefixes, names] = [select(`${side}-prefix`), Object.keys(chosen(side)?.prefixed ?? {})];
  setOptions(prefixes, [[translate("noPrefix"), ""], ...names.map((name) => [name, name])]);
  prefixes.disabled = !names.length;
}

/** @param {string} side @param {string | undefined} wanted is ignored unless it is of the chosen type */
function choose(side, wanted = "") {
  const unit = find(wanted, offered());
  if (!unit) return;
  select(`${side}-unit`).value = unit.symbol;
  fillSide(side);
  select(`${side}-prefix`).value = Object.keys(unit.prefixed).find((it) => unit.prefixed[it] === wanted) ?? "";
}

/** @param {string} [other] a symbol to pass over */
const mostUsual = (other) =>
  [...(usual.get(type.value) ?? []), ...offered().map((unit) => unit.symbol)].find((it) => it !== other);

/** Fills the lists for a type that was just chosen. */
function openType() {
  SIDES.forEach(fillSide);
  choose("from", mostUsual());
  choose("to", mostUsual(symbol("from")));
}

/** @param {import("./api.js").Catalog} catalog */
export function fillPickers(catalog) {
  listed = catalog.units;
  const [before, symbols] = [type.value, SIDES.map(symbol)];
  const types = [
    ...catalog.types.toSorted((a, b) => a.label.localeCompare(b.label)),
    { name: "", label: translate("otherType"), usual: [] },
  ].filter(({ name }) => listed.some((unit) => (unit.type ?? "") === name));
  usual = new Map(types.map((it) => [it.name, it.usual]));
  // A usual unit such as m² or km/h is made of others, so the catalog does not list it.
  const composed = types.flatMap((it) =>
    it.usual
      .filter((symbol) => !find(symbol, listed.filter((unit) => unit.type === it.name)))
      .map((symbol) => ({ symbol, name: "", type: it.name, built_in: true, prefixed: {} })),
  );
  units = [...composed, ...listed];
  const isKept = type.length > 0 && usual.has(before);
  setOptions(type, types.map(({ name, label }) => [label, name]));
  type.value = isKept ? before : "length";
  openType();
  if (isKept) SIDES.forEach((side, at) => choose(side, symbols[at]));
}

/** @param {import("./api.js").Answer} answer */
export function followAnswer(answer) {
  if (input("question").value === written()) return;
  const source = answer.source ?? answer;
  // Types may share a unit, as current and magnetomotive force do the ampere.
  const unit = find(source.unit, units.filter((it) => it.type === answer.type)) ?? find(source.unit, listed);
  if (!unit) return;
  type.value = unit.type ?? "";
  openType();
  choose("from", source.unit);
  choose("to", mostUsual(source.unit));
  if (answer.source) choose("to", answer.unit);
  input("amount").value = writeNumber(source.value);
}

/** @param {(question: string) => void} ask */
export function startPickers(ask) {
  const lists = SIDES.flatMap((side) => [select(`${side}-prefix`), select(`${side}-unit`)]);
  for (const control of [input("amount"), type, ...lists]) {
    control.addEventListener("input", () => {
      if (control === type) openType();
      else SIDES.forEach(fillSide);
      ask(written());
    });
  }
}

// Between the editor's fields and an entry, whose definition is one line of text.

import { element, input, select, setOptions, textarea } from "./dom.js";
import { translate } from "./language.js";

/** @typedef {import("./api.js").Entry} Entry */

const LABELS = /** @type {const} */ (["symbol", "name", "plural", "category", "offset"]);
const PARTS = ["factor", "first", "second", "exponent"];
const OPERAND = String.raw`[^\s*/^().·⋅]+|\([^()]+\)`;
/** The last takes any definition. */
const SHAPES = Object.entries({
  product: RegExp(String.raw`^(?<first>${OPERAND})\*(?<second>${OPERAND})$`),
  quotient: RegExp(`^(?<first>${OPERAND})/(?<second>${OPERAND})$`),
  power: RegExp(String.raw`^(?<first>${OPERAND})\^(?<exponent>-?\d+|\([^()]+\))$`),
  scalar: /^(?:(?<factor>[-+]?[\d.][\d./eE+-]*) )?(?<first>.*)$/s,
});

/** @param {string} id */
const text = (id) => input(id).value.trim();
/** @param {string} id */
const operand = (id) => (RegExp(`^(?:${OPERAND}|)$`).test(text(id)) ? text(id) : `(${text(id)})`);

function definition() {
  switch (select("shape").value) {
    case "product": return `${operand("first")}*${operand("second")}`;
    case "quotient": return `${operand("first")}/${operand("second")}`;
    case "power": return `${operand("first")}^${operand("exponent") || "2"}`;
    default: return `${text("factor")} ${text("first")}`.trim();
  }
}

export function showShape() {
  for (const label of element("form").querySelectorAll("label")) {
    label.hidden = label.dataset.shapes?.includes(select("shape").value) === false;
  }
}

/** @param {Entry["kind"] | null} kind null shows no fields */
export function showFields(kind) {
  for (const own of ["unit", "bridge"]) {
    Object.assign(element(`${own}-fields`), { hidden: own !== kind, disabled: own !== kind });
  }
  element("form-actions").hidden = !kind;
}

/** @returns {Entry} */
export function readForm() {
  if (element("unit-fields").hidden) return { kind: "bridge", from: text("from"), to: text("to") };
  return {
    kind: "unit",
    symbol: text("symbol"),
    definition: definition(),
    offset: select("shape").value === "scalar" ? text("offset") : "",
    name: text("name"),
    plural: text("plural"),
    description: textarea("description").value,
    category: text("category"),
    type: select("measures").value,
    prefixes: input("prefixes").checked,
  };
}

/** @param {Entry | null} entry null empties the form */
export function fillForm(entry) {
  const [unit, bridge] = entry?.kind === "unit" ? [entry, null] : [null, entry];
  for (const id of LABELS) input(id).value = unit?.[id] ?? "";
  input("from").value = bridge?.from ?? "";
  input("to").value = bridge?.to ?? "";
  textarea("description").value = unit?.description ?? "";
  select("measures").value = unit?.type ?? "";
  input("prefixes").checked = unit?.prefixes ?? false;
  for (const [shape, pattern] of SHAPES) {
    const parts = pattern.exec(unit?.definition ?? "")?.groups;
    if (!parts || (unit?.offset && shape !== "scalar")) continue;
    select("shape").value = shape;
    for (const id of PARTS) input(id).value = parts[id] ?? "";
    break;
  }
  showShape();
}

/** @param {import("./api.js").Catalog} catalog */
export function setTypes(catalog) {
  const types = catalog.types.map(({ name, label }) => [label, name]).sort(([a], [b]) => a.localeCompare(b));
  setOptions(select("measures"), [[translate("asDefined"), ""], ...types]);
}

// The editor's list of what is known of a unit.

import { element, make } from "./dom.js";
import { label, typeLabel } from "./language.js";

/** @typedef {import("./language.js").Key} Key */

/** @type {Record<string, Key>} The label of each field of the API's `info`. */
const HEADINGS = {
  symbol: "symbol",
  name: "name",
  type: "type",
  definition: "definition",
  base_symbol: "baseSymbol",
  base_factor: "baseFactor",
  dimension: "dimension",
  ucum: "ucum",
  unece: "unece",
  system: "system",
  category: "category",
  description: "description",
  source: "source",
};
/** @type {Map<string, Key>} What the API gives in place of a definition. */
const PHRASES = new Map([["stands alone", "independentUnit"], ["a base unit", "baseUnit"]]);
/** @type {[field: string, value: string][]} */
let facts = [];

/** @param {string} field @param {string} value */
function worded(field, value) {
  if (field === "type") return typeLabel(value);
  const phrase = field === "definition" && PHRASES.get(value);
  return phrase ? label(phrase) : value;
}

export function drawFacts() {
  const rows = facts.flatMap(([field, value]) => [make("dt", label(HEADINGS[field])), make("dd", worded(field, value))]);
  element("facts").replaceChildren(...rows);
}

/** @param {import("./api.js").Info | null} info @param {string[]} [fields] */
export function showFacts(info, fields = Object.keys(HEADINGS)) {
  facts = fields.filter((field) => info?.[field]).map((field) => [field, String(info?.[field])]);
  drawFacts();
}

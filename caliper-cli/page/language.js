// Shows the labels in the chosen language. An element keeps its label's key, so that a switch rewrites it in place.

import { make, quoted } from "./dom.js";
import { LABELS } from "./labels.js";

/** @typedef {keyof typeof LABELS.en} Key */

/** @type {Map<string, Record<Key, string>>} */
const BLOCKS = new Map(Object.entries(LABELS));
let block = LABELS.en;
/** @type {Map<string, string>} */
let typeLabels = new Map();

/** @param {Key} key @param {string} [value] takes the place of {0} */
export const translate = (key, value = "") => block[key].replace("{0}", () => value);

/** @param {HTMLElement} target */
function write(target) {
  const { label, value, placeholder, ariaLabel } = target.dataset;
  if (label) target.replaceChildren(...quoted(translate(/** @type {Key} */ (label), value)));
  for (const [attribute, key] of Object.entries({ placeholder, "aria-label": ariaLabel })) {
    if (key) target.setAttribute(attribute, translate(/** @type {Key} */ (key)));
  }
}

/** A label that follows later switches. @param {Key} key @param {string} [value] */
export function label(key, value = "") {
  const made = make("span");
  Object.assign(made.dataset, { label: key, value });
  write(made);
  return made;
}

/** @param {string | null} locale `de-AT` falls back to `de`, and a language with no block to English */
export function setLanguage(locale) {
  const tags = (locale ?? "").split("-").map((_, at, parts) => parts.slice(0, at + 1).join("-"));
  const tag = tags.findLast((it) => BLOCKS.has(it)) ?? "en";
  block = BLOCKS.get(tag) ?? LABELS.en;
  document.documentElement.lang = tag;
  const labelled = document.querySelectorAll("[data-label], [data-placeholder], [data-aria-label]");
  /** @type {NodeListOf<HTMLElement>} */ (labelled).forEach(write);
}

/** @param {import("./api.js").Catalog} catalog */
export function setTypeLabels(catalog) {
  typeLabels = new Map(catalog.types.map((type) => [type.name, type.label]));
}

/** @param {string | null} name the API's name for a type, which is English */
export const typeLabel = (name) => typeLabels.get(name ?? "") ?? name ?? "";

// The server's JSON API, and the shapes that it speaks in.

/**
 * @typedef {{text: string, value: number, unit: string}} Amount
 * @typedef {Amount & {type: string | null, source: Amount | null, reading: string, notes: string[],
 *   equivalents: Amount[]}} Answer
 * @typedef {{symbol: string, name: string, type: string | null, built_in: boolean,
 *   prefixed: Record<string, string>}} Listed
 * @typedef {{locale: string | null, locales: string[], types: {name: string, label: string, usual: string[]}[],
 *   units: Listed[]}} Catalog
 * @typedef {{kind: "unit", symbol: string, definition: string, offset: string, name: string, plural: string,
 *   description: string, category: string, type: string, prefixes: boolean}} Unit
 * @typedef {Unit | {kind: "bridge", from: string, to: string}} Entry
 * @typedef {Record<string, string | number | null>} Info
 * @typedef {{old: Entry | null, new: Entry | null}} Change
 * @typedef {{entry: Entry | null, info: Info | null}} Changed
 */

/**
 * The server's problems have a `message`, and the page's own a `label`.
 * @typedef {{message?: string, label?: import("./language.js").Key, text?: string | null,
 *   span?: [number, number] | null, current?: Entry | null}} Problem
 */

/**
 * @template T
 * @typedef {Promise<(T & {error?: undefined}) | {error: Problem}>} Reply
 */

/** @param {string} route @param {RequestInit} [options] */
async function call(route, options) {
  try {
    return await (await fetch(`api/${route}`, options)).json();
  } catch {
    return { error: { label: "noServer" } };
  }
}

/** @param {string} route @param {Record<string, string>} query */
const get = (route, query) => call(`${route}?${new URLSearchParams(query)}`);

/** @param {string} route @param {Change} change */
const post = (route, change) =>
  call(route, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(change) });

/** @type {(q: string, locale: string) => Reply<Answer>} */
export const convert = (q, locale) => get("convert", { q, locale });
/** @type {(q: string) => Reply<{completions: string[]}>} */
export const complete = (q) => get("complete", { q, locale: "" });
/** @type {(q: string) => Promise<Info & {error?: Problem}>} */
export const info = (q) => get("info", { q, locale: "" });
/** @type {(locale: string | null) => Reply<Catalog>} */
export const catalog = (locale) => get("catalog", locale === null ? {} : { locale });
/** @type {() => Reply<{entries: Entry[]}>} */
export const store = () => call("store");
/** @type {(change: Change) => Reply<Changed>} */
export const save = (change) => post("store", change);
/** @type {(change: Change) => Reply<Changed>} */
export const preview = (change) => post("preview", change);

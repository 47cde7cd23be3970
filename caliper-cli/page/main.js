// Switches between the two views, and keeps both supplied with the catalog.

import * as api from "./api.js";
import { answer, keepMeaning, startConverter } from "./converter.js";
import { element, select, setOptions, turns } from "./dom.js";
import { startEditor } from "./editor.js";
import { drawFacts } from "./facts.js";
import { setTypes } from "./form.js";
import { setLanguage, setTypeLabels, translate } from "./language.js";
import { fillPickers } from "./pickers.js";
import { showProblem } from "./problem.js";
import { fillTree } from "./tree.js";

const language = select("locale");
const turn = turns();

/** @param {string | null} locale null for the server's own */
async function load(locale = language.value) {
  const isLast = turn();
  // The labels need no server, so they switch even if it is gone.
  setLanguage(locale);
  const [catalog, store] = await Promise.all([api.catalog(locale), api.store()]);
  if (!isLast()) return;
  showProblem("trouble", catalog.error ?? store.error);
  if (catalog.error || store.error) return;
  setLanguage(catalog.locale);
  setTypeLabels(catalog);
  const tags = [...new Set([...catalog.locales, catalog.locale ?? "en"])];
  const names = tags.map((tag) => [new Intl.DisplayNames(tag, { type: "language" }).of(tag) ?? tag, tag]);
  setOptions(language, [[translate("symbols"), ""], ...names]);
  language.value = catalog.locale ?? "";
  fillPickers(catalog);
  setTypes(catalog);
  fillTree(catalog, store.entries);
  drawFacts();
  void answer();
  return store.entries;
}

function showView() {
  const shown = location.hash === "#units" ? "editor" : "converter";
  for (const view of ["converter", "editor"]) {
    element(view).hidden = view !== shown;
    element(`to-${view}`).ariaCurrent = String(view === shown);
  }
}

startConverter();
startEditor(load);
showView();
addEventListener("hashchange", showView);
language.addEventListener("change", () => keepMeaning().then(() => load()));
await load(new URLSearchParams(location.search).get("locale"));

// Opening, previewing, saving and deleting an entry.

import * as api from "./api.js";
import { element, input, make, turns } from "./dom.js";
import { showFacts } from "./facts.js";
import { fillForm, readForm, showFields, showShape } from "./form.js";
import { label, translate } from "./language.js";
import { showProblem } from "./problem.js";
import { labelOf, markCurrent, startTree } from "./tree.js";

const turn = turns();
/** @type {api.Entry | null} The entry as it was loaded, by which the server tells a stale save. */
let old = null;
/** @type {api.Entry | null} What the store held at the last conflict. */
let theirs = null;
let isEdited = false;
let isSaving = false;
/** @type {() => Promise<api.Entry[] | undefined>} */
let reload;

const mayDiscard = () => !isEdited || confirm(translate("askDiscard"));

/** @param {Node} title @param {api.Entry["kind"] | null} kind @param {api.Entry | null} entry */
function open(title, kind, entry) {
  turn();
  [old, isEdited] = [entry, false];
  element("title").replaceChildren(title);
  element("status").textContent = "";
  element("delete").hidden = !entry;
  element("conflict").hidden = true;
  showProblem("form-problem");
  showFacts(null);
  showFields(kind);
  fillForm(entry);
  markCurrent(entry ? labelOf(entry) : "");
  if (entry) void preview();
}

/** @param {api.Entry | null} entry */
const edit = (entry) => open(entry ? label("editTitle", labelOf(entry)) : label("newUnit"), entry?.kind ?? "unit", entry);

/** @param {string} symbol */
async function showBuiltIn(symbol) {
  open(label("builtInTitle", symbol), null, null);
  markCurrent(symbol);
  const isLast = turn();
  const reply = await api.info(symbol);
  if (!isLast()) return;
  showProblem("form-problem", reply.error);
  showFacts(reply.error ? null : reply);
}

async function preview() {
  const [isLast, entry] = [turn(), readForm()];
  const isReady = entry.kind === "unit" ? entry.symbol : entry.from && entry.to;
  const reply = isReady ? await api.preview({ old, new: entry }) : undefined;
  if (!isLast()) return;
  element("conflict").hidden = true;
  showProblem("form-problem", reply?.error);
  if (!reply || reply.error) showFacts(null);
  else showFacts(reply.info ?? { definition: labelOf(entry) }, ["definition", "type", "base_symbol", "base_factor"]);
}

/** @param {api.Entry | null} entry null deletes */
async function save(entry) {
  if (isSaving) return;
  const isLast = turn();
  isSaving = true;
  const reply = await api.save({ old, new: entry });
  isSaving = false;
  if (reply.error) return showRefusal(reply.error, entry);
  if (isLast()) {
    edit(reply.entry);
    element("status").replaceChildren(label(entry ? "saved" : "deleted"));
    if (!entry) element("title").focus();
  } else if (isEdited) {
    // The user typed on meanwhile.
    old = reply.entry;
  }
  await reload();
}

/** @param {api.Problem} problem @param {api.Entry | null} entry */
function showRefusal(problem, entry) {
  showProblem("form-problem", problem);
  if (problem.current === undefined) return;
  theirs = problem.current;
  const now = theirs?.kind === "unit" ? `${theirs.symbol} = ${theirs.definition}` : theirs && labelOf(theirs);
  const held = now ? [" ", label("storeHas", now)] : [];
  element("form-problem").append(make("p", label("inputKept"), ...held));
  element("conflict").hidden = false;
  // Renaming onto another unit would take two changes.
  const isRival = old?.kind === "unit" && theirs?.kind === "unit" && old.symbol !== theirs.symbol;
  element("mine").hidden = !entry || isRival;
}

async function refresh() {
  const entries = await reload();
  if (!entries || !old || !mayDiscard()) return;
  /** @param {api.Entry} entry */
  const key = (entry) => (entry.kind === "unit" ? entry.symbol : `${entry.from} = ${entry.to.split(" ").at(-1)}`);
  const wanted = key(old);
  edit(entries.find((entry) => key(entry) === wanted) ?? null);
}

/** @param {typeof reload} load fetches the store again, and redraws what shows it */
export function startEditor(load) {
  reload = load;
  /** @param {string} id @param {() => unknown} action */
  const onClick = (id, action) => element(id).addEventListener("click", action);
  startTree((target) => {
    if (!mayDiscard()) return;
    if (typeof target === "string") void showBuiltIn(target);
    else edit(target);
    element("title").focus();
  });
  for (const [kind, first] of /** @type {const} */ ([["unit", "symbol"], ["bridge", "from"]])) {
    onClick(`new-${kind}`, () => {
      if (!mayDiscard()) return;
      open(label(kind === "unit" ? "newUnit" : "newBridge"), kind, null);
      input(first).focus();
    });
  }
  onClick("refresh", refresh);
  onClick("delete", () => old && confirm(translate("askDelete", labelOf(old))) && save(null));
  onClick("theirs", () => {
    edit(theirs);
    element("title").focus();
    return reload();
  });
  onClick("mine", () => {
    old = theirs;
    element("save").focus();
    return save(readForm());
  });
  element("form").addEventListener("input", () => {
    isEdited = true;
    element("status").textContent = "";
    showShape();
    void preview();
  });
  element("form").addEventListener("submit", (event) => {
    event.preventDefault();
    void save(readForm());
  });
  edit(null);
}

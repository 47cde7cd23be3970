// The question and its answer. The address holds the question, so that a link keeps it.

import * as api from "./api.js";
import { startCompletion } from "./completion.js";
import { button, element, input, make, prose, select, turns } from "./dom.js";
import { label, translate, typeLabel } from "./language.js";
import { followAnswer, startPickers, writeNumber } from "./pickers.js";
import { showProblem } from "./problem.js";

const EXAMPLES = ["100 °C to °F", "74 in to ft+in", "60 mph", "32 psi to bar", "1 kWh to kcal"];
const question = input("question");
const turn = turns();
/** @type {api.Answer | undefined} */
let shown;

export async function answer() {
  const [isLast, q, locale] = [turn(), question.value.trim(), select("locale").value];
  // A question that ends in `to` is on its way to a target, and is no mistake.
  const reply = q ? await api.convert(q.replace(/ to$/, ""), locale) : undefined;
  if (!isLast()) return;
  const query = new URLSearchParams(Object.entries({ q, locale }).filter(([, value]) => value));
  history.replaceState(null, "", `${query.size ? `?${query}` : location.pathname}${location.hash}`);
  shown = reply?.error ? undefined : reply;
  showProblem("question-problem", reply?.error);
  question.ariaInvalid = String(Boolean(reply?.error));
  element("examples").hidden = Boolean(q);
  element("result").hidden = !shown;
  element("others").hidden = !shown;
  if (shown) show(shown);
}

/** A new language may read the question otherwise, as German does `1.500`. If so, it is written anew. */
export async function keepMeaning() {
  const [before, typed, locale] = [shown, question.value, select("locale").value];
  if (!before) return;
  turn();
  // Exchanging points and commas is often enough, and keeps the rest as it was typed.
  const exchanged = typed.replace(/(?<=\d)[.,](?=\d)/g, (mark) => (mark === "." ? "," : "."));
  for (const text of new Set([typed, exchanged])) {
    const after = await api.convert(text, locale);
    const isOvertaken = question.value !== typed || select("locale").value !== locale;
    if (isOvertaken || after.error?.label === "noServer") return;
    if (after.error || after.value !== before.value || after.unit !== before.unit) continue;
    question.value = text;
    return;
  }
  const { value, unit } = before.source ?? before;
  question.value = `${writeNumber(value)} ${unit}${before.source ? ` to ${before.unit}` : ""}`;
}

/** @param {api.Answer} reply */
function show(reply) {
  // Amounts may be in a language that the labels are not.
  const lang = select("locale").value || "en";
  for (const id of ["source", "answer"]) element(id).lang = lang;
  element("reading").replaceChildren(label("readAs", reply.reading));
  element("source").textContent = reply.source ? `${reply.source.text} =` : typeLabel(reply.type);
  element("answer").textContent = reply.text;
  element("notes").replaceChildren(...reply.notes.map(prose));
  element("copied").textContent = "";
  element("swap").toggleAttribute("disabled", !reply.source);
  const others = reply.equivalents.filter(({ unit }) => unit !== reply.source?.unit);
  element("others").hidden = !others.length;
  const rows = others.map(({ text, unit }) => {
    const choose = button(() => {
      ask(`${(reply.source ?? reply).text} to ${unit}`);
      question.focus();
    }, translate("toOther", unit));
    return make("tr", Object.assign(make("td", text), { lang }), make("td", choose));
  });
  element("equivalents").replaceChildren(...rows);
  followAnswer(reply);
}

/** @param {string} text */
function ask(text) {
  question.value = text;
  void answer();
}

/** @param {string} text */
async function copy(text) {
  const isCopied = await navigator.clipboard.writeText(text).then(() => true, () => false);
  element("copied").replaceChildren(label(isCopied ? "copied" : "notCopied"));
}

export function startConverter() {
  question.value = new URLSearchParams(location.search).get("q") ?? "";
  question.addEventListener("input", answer);
  startCompletion(question, answer);
  startPickers(ask);
  element("examples").append(...EXAMPLES.map((text) => button(() => ask(text), text)));
  element("swap").addEventListener("click", () => shown?.source && ask(`${shown.text} to ${shown.source.unit}`));
  element("copy").addEventListener("click", () => copy(shown?.text ?? ""));
  element("link").addEventListener("click", () => copy(location.href));
}

// The question and its answer. The address holds the question, so that a link keeps it.

import * as api from "./api.js";
import { startCompletion } from "./completion.js";
import { button, element, input, make, select, showProblem, turns } from "./dom.js";
import { followAnswer, startPickers } from "./pickers.js";

const EXAMPLES = ["100 °C to °F", "74 in to ft+in", "60 mph", "30 mpg to L/100km", "1 kWh to kcal"];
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
  element("others").hidden = !shown?.equivalents.length;
  if (shown) show(shown);
}

/** @param {api.Answer} reply */
function show(reply) {
  element("source").textContent = reply.source ? `${reply.source.text} =` : reply.type;
  element("answer").textContent = reply.text;
  element("notes").textContent = reply.notes.join("; ");
  element("copied").textContent = "";
  element("swap").toggleAttribute("disabled", !reply.source);
  const rows = reply.equivalents.map(({ text, unit }) => {
    const choose = button(() => {
      ask(`${(reply.source ?? reply).text} to ${unit}`);
      question.focus();
    }, `to ${unit}`);
    return make("tr", make("td", text), make("td", choose));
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
  const outcome = navigator.clipboard.writeText(text).then(() => "Copied", () => "The browser refused to copy");
  element("copied").textContent = await outcome;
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

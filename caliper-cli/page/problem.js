// Shows what went wrong, and marks the place in the text that caused it.

import { element, make, prose } from "./dom.js";
import { label } from "./language.js";

/** @param {string} id @param {import("./api.js").Problem} [problem] none clears it */
export function showProblem(id, problem) {
  if (!problem) return element(id).replaceChildren();
  element(id).replaceChildren(problem.label ? make("p", label(problem.label)) : prose(problem.message ?? ""));
  if (!problem.text || !problem.span) return;
  const [characters, [start, end]] = [[...problem.text], problem.span];
  /** @param {number} from @param {number} [to] */
  const part = (from, to) => characters.slice(from, to).join("");
  element(id).append(make("code", part(0, start), make("mark", part(start, end) || "\u00a0"), part(end)));
}

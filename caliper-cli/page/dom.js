// Building the page. Text goes in only as text nodes, never as markup.

/**
 * @template {Element} T
 * @param {new () => T} kind
 * @returns {(id: string) => T}
 */
const finder = (kind) => (id) => {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no ${kind.name} #${id}`);
  return found;
};

export const element = finder(HTMLElement);
export const input = finder(HTMLInputElement);
export const select = finder(HTMLSelectElement);
export const textarea = finder(HTMLTextAreaElement);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {(Node | string)[]} children
 */
export function make(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** @param {() => void} action @param {(Node | string)[]} children */
export function button(action, ...children) {
  const made = make("button", ...children);
  made.addEventListener("click", action);
  return made;
}

/**
 * Keeps the choice if it is still on offer.
 * @param {HTMLSelectElement} list
 * @param {string[][]} options pairs of a label and a value
 */
export function setOptions(list, options) {
  const chosen = list.value;
  list.replaceChildren(...options.map(([label, value]) => new Option(label, value)));
  list.selectedIndex = Math.max(0, options.findIndex(([, value]) => value === chosen));
}

/** @param {string} message whose quotations in backticks are set as code */
export const quoted = (message) => message.split("`").map((part, at) => (at % 2 ? make("code", part) : part));

/** @param {string} message */
export const prose = (message) => make("p", ...quoted(message));

/** Answers may arrive out of order. Each call starts a turn, and gives a test of whether it is still the last. */
export function turns() {
  let last = 0;
  return () => {
    const own = ++last;
    return () => own === last;
  };
}

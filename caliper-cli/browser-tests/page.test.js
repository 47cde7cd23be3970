// The page in a real Chromium. With SCREENSHOTS set to a folder, it leaves pictures there.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

const binary = process.env.CALIPER ?? join(import.meta.dirname, "../../target/debug/caliper");
const folder = mkdtempSync(join(tmpdir(), "caliper-"));
const env = { ...process.env, CALIPER_DB: join(folder, "units.db") };
const MARKUP = '<img src="x"><b>bold</b>';

const browser = await chromium.launch({
  executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
const errors = [];
page.setDefaultTimeout(15_000);
page.on("pageerror", (error) => errors.push(error));
page.on("dialog", (dialog) => dialog.accept());
let server, address;

/** @param {string} view */
async function start(view) {
  server = spawn(binary, ["serve", "--port", "0"], { env, stdio: ["ignore", "pipe", "inherit"] });
  [address] = await once(createInterface(server.stdout), "line");
  await visit(view);
}

/** @param {string} view */
async function visit(view) {
  // A change of the fragment alone would not load the page again.
  await page.goto("about:blank");
  await page.goto(address + view);
  await page.locator("#tree h3").first().waitFor({ state: "attached" });
}

/** @param {string} selector @param {string} hasText */
const sees = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
/** @param {string} name */
const press = (name) => page.getByRole("button", { name, exact: true }).click();

/** @param {Record<string, string>} fields */
async function save(fields) {
  for (const [id, text] of Object.entries(fields)) await page.fill(`#${id}`, text);
  await press("Save");
}

/** @param {string[]} ids */
const values = (...ids) => Promise.all(ids.map((id) => page.inputValue(`#${id}`)));
const picked = () => values("from-prefix", "from-unit", "to-prefix", "to-unit");
const language = () => page.getAttribute("html", "lang");
const labels = () => page.evaluate('import("./labels.js").then((it) => it.LABELS)');

/** The texts, placeholders and ARIA labels under `root`, hidden ones too. It runs in the browser. */
const textsOf = (root) =>
  [...root.querySelectorAll("*")]
    .flatMap((it) => [
      ...[...it.childNodes].filter((node) => node.nodeName === "#text").map((node) => node.data.trim()),
      ...["placeholder", "aria-label", "title", "alt"].map((name) => it.getAttribute(name)),
    ])
    .filter(Boolean);

async function assertNoEnglishLabel() {
  const { en, de } = await labels();
  // The examples are also a question and a unit on the page, so they are checked where they belong.
  assert.equal(await page.getAttribute("#question", "placeholder"), de.questionExample);
  assert.equal(await page.getAttribute("#symbol", "placeholder"), de.symbolExample);
  const keys = Object.keys(en).filter((key) => en[key] !== de[key] && !key.endsWith("Example"));
  const english = keys.map((key) => en[key].split("`")[0].trim());
  const patterns = english.map((it) => RegExp(`^${it.replace(/[()?.+]/g, "\\$&").replace("{0}", ".+")}$`));
  const shown = await page.locator("html").evaluate(textsOf);
  assert.deepEqual(shown.filter((text) => patterns.some((it) => it.test(text))), []);
}

/** @param {string} name */
async function photograph(name) {
  if (!process.env.SCREENSHOTS) return;
  for (const [colorScheme, width] of [["dark", 390], ["light", 1100]]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${colorScheme}.png`), fullPage: true });
  }
}

after(async () => {
  server?.kill();
  await browser.close();
  rmSync(folder, { recursive: true });
});

test("converts, completes, swaps, copies and keeps its state in the link", async () => {
  await start("");
  await page.fill("#question", "1 kgg to lb");
  await sees("#question-problem mark", "kgg");
  await page.fill("#question", "240 km / 80 km/h to h");
  await sees("#reading", "240 km / (80 km/h) to h");
  await sees("#answer", "3 h");
  await page.fill("#question", "1 mi to furl");
  await sees("#completions li", "furlong");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await sees("#answer", "8 fur");
  await page.selectOption("#to-unit", "m");
  await page.selectOption("#to-prefix", "kilo");
  await sees("#answer", "1.609344 km");
  await photograph("converter");
  await press("Copy answer");
  await sees("#copied", "Copied");
  assert.equal(await page.evaluate("navigator.clipboard.readText()"), "1.609344 km");
  await press("Swap");
  await sees("#answer", "1 mi");
  await page.fill("#question", "2.5 mi to km");
  await sees("#answer", "4.02336 km");
  await page.selectOption("#locale", "de");
  await sees("#answer", "4,02336 Kilometer");
  await page.reload();
  await sees("#answer", "4,02336 Kilometer");
});

test("creates a can and a case, and finds them after a restart", async () => {
  await page.selectOption("#locale", "");
  await sees("#answer", "4.02336 km");
  await page.click("#to-editor");
  await save({ symbol: "can", factor: "12", first: "floz", category: MARKUP, description: MARKUP });
  await sees("#tree button", "12 floz");
  await sees("#facts", "volume");
  await press("New unit");
  await save({ symbol: "case", factor: "24", first: "can", category: "Packaging" });
  await sees("#tree button", "24 can");
  server.kill();
  await once(server, "exit");
  await start("?q=1+case+to+gal");
  await sees("#answer", "2.25 gal");
});

test("keeps markup as text", async () => {
  await page.click("#to-editor");
  await press("can 12 floz");
  assert.equal(await page.inputValue("#description"), MARKUP);
  await sees("#tree summary", MARKUP);
  assert.equal(await page.locator("main img, main b").count(), 0);
});

test("edits, and refuses to save over a newer save", async () => {
  await save({ factor: "16", category: "Packaging", description: "A tall can" });
  await sees("#tree button", "16 floz");
  execFileSync(binary, ["define", "can", "330 mL"], { env });
  await save({ factor: "8" });
  await sees("#form-problem", "The store has can = 330 mL");
  assert.equal(await page.inputValue("#factor"), "8");
  await photograph("editor");
  await press("Save mine anyway");
  await sees("#tree button", "8 floz");
});

test("deletes, but not a unit that is in use", async () => {
  await press("Delete");
  await sees("#form-problem", "case");
  await press("case 24 can");
  await press("Delete");
  await page.locator("#tree button[value=case]").waitFor({ state: "detached" });
});

test("makes products, quotients, powers and bridges, and shows built-in units read-only", async () => {
  for (const [shape, fields, type] of [
    ["product", { first: "kg", second: "m/s^2" }, "force"],
    ["quotient", { first: "can", second: "h" }, "flow"],
    ["power", { first: "ft", exponent: "2" }, "area"],
  ]) {
    await press("New unit");
    await page.selectOption("#shape", shape);
    await save({ symbol: `my_${shape}`, ...fields });
    await sees("#tree button", `my_${shape}`);
    await sees("#facts", type);
    assert.equal(await page.inputValue("#shape"), shape);
  }
  await press("New bridge");
  await save({ from: "USD", to: "0.94 EUR" });
  await sees("#tree button", "USD = 0.94 EUR");
  await page.fill("#search", "newton");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await sees("#title", "read-only");
  await press("N newton");
  await sees("#facts", "kg·m/s²");
  assert.ok(await page.isHidden("#save"));
  assert.deepEqual(errors, []);
});

test("opens the lists on a usual unit and a different target", async () => {
  await visit("");
  assert.deepEqual(await picked(), ["", "m", "", "ft"]);
  for (const [type, question, answer] of [
    ["mass", "1 kg to lb", "2.2046"],
    ["temperature", "1 °C to °F", "33.8 °F"],
    ["voltage", "1 V to mV", "1000 mV"],
    ["area", "1 m² to ft²", "10.76"],
    ["length", "1 m to ft", "3.28"],
  ]) {
    await page.selectOption("#type", type);
    assert.equal(await page.inputValue("#question"), question);
    await sees("#answer", answer);
  }
  for (const type of await page.locator("#type option").evaluateAll((all) => all.map((it) => it.value))) {
    await page.selectOption("#type", type);
    const [, from, to] = /^1 (.+) to (.+)$/.exec(await page.inputValue("#question"));
    assert.notEqual(from, to, type);
  }
  await page.fill("#question", "3 ft");
  await sees("#answer", "3 ft");
  assert.deepEqual(await picked(), ["", "ft", "", "m"]);
  await page.fill("#question", "2 A to kA");
  await sees("#answer", "0.002 kA");
  assert.deepEqual([await page.inputValue("#type"), ...(await picked())], ["electric current", "", "A", "kilo", "A"]);
});

test("has every label in German and in each other block, and none outside the table", async () => {
  const blocks = await labels();
  assert.ok(blocks.de);
  for (const [tag, block] of Object.entries(blocks)) {
    assert.deepEqual(Object.keys(block), Object.keys(blocks.en), tag);
    for (const [key, text] of Object.entries(block)) {
      assert.ok(text.trim(), `${tag}.${key}`);
      assert.equal(text.includes("{0}"), blocks.en[key].includes("{0}"), `${tag}.${key}`);
    }
  }
  const alike = Object.keys(blocks.en).filter((key) => blocks.en[key] === blocks.de[key]);
  assert.deepEqual(alike, ["symbol", "name", "plural", "quotient", "exponent", "definition", "dimension", "system"]);
  const bare = await browser.newPage({ javaScriptEnabled: false });
  await bare.goto(address);
  const texts = await bare.locator("html").evaluate(textsOf);
  await bare.close();
  assert.deepEqual(texts, ["Caliper", "Caliper", "1", "2", "USD", "0.94 EUR"]);
});

test("switches the converter's labels, and keeps the question and the lists", async () => {
  await visit("");
  await page.selectOption("#type", "voltage");
  await page.selectOption("#from-prefix", "kilo");
  await page.fill("#amount", "7");
  await sees("#answer", "7000000 mV");
  await page.selectOption("#locale", "de");
  await sees("#answer", "Millivolt");
  assert.deepEqual(await picked(), ["kilo", "V", "milli", "V"]);
  assert.deepEqual(await values("question", "amount"), ["7 kV to mV", "7"]);
  assert.deepEqual([await language(), await page.title()], ["de", "Caliper: Einheitenrechner"]);
  await page.fill("#question", await page.getAttribute("#question", "placeholder"));
  await sees("#answer", "212");
  await page.fill("#question", "1,500 km + 30 m to mi");
  await sees("#reading", "Gelesen als");
  await sees("#source", "1,53");
  await press("Ergebnis kopieren");
  await sees("#copied", "Kopiert");
  await assertNoEnglishLabel();
  await photograph("converter-de");
  await page.selectOption("#locale", "");
  await sees("#source", "1.53");
  assert.equal(await page.inputValue("#question"), "1.500 km + 30 m to mi");
  assert.equal(await language(), "en");
});

test("falls back from a region to its language, and then to English", async () => {
  await visit("?locale=de-AT");
  await sees("#to-editor", "Einheiten");
  assert.equal(await language(), "de");
  await page.fill("#question", "2 km to m");
  await sees("#answer", "Meter");
  await page.selectOption("#locale", "fr");
  await sees("#answer", "mètres");
  await sees("#to-editor", "Units");
  assert.deepEqual([await language(), await page.getAttribute("#answer", "lang")], ["en", "fr"]);
});

test("switches the editor's labels and messages, and keeps unsaved input", async () => {
  await visit("#units");
  await save({ symbol: "token" });
  await sees("#status", "Saved");
  await sees("#facts", "an independent unit");
  await page.selectOption("#locale", "de");
  await sees("#tree h3", "Eigene");
  await sees("#status", "Gespeichert");
  await sees("#facts", "eine eigenständige Einheit");
  await assertNoEnglishLabel();

  await page.selectOption("#locale", "");
  await sees("#tree h3", "Yours");
  execFileSync(binary, ["define", "token", "2 L"], { env });
  await page.fill("#search", "tok");
  await page.selectOption("#measures", "volume");
  await save({ factor: "1.5", first: "L", description: "Unsaved" });
  await sees("#form-problem", "The store has token = 2 L");
  await page.selectOption("#locale", "de");
  await sees("#tree h3", "Eigene");
  await sees("#title", "token bearbeiten");
  await sees("#form-problem", "Gespeichert ist token = 2 L");
  const typed = await values("search", "factor", "first", "measures", "description");
  assert.deepEqual(typed, ["tok", "1.5", "L", "volume", "Unsaved"]);
  await assertNoEnglishLabel();
  await photograph("editor-de");
  await press("Meine trotzdem speichern");
  await sees("#tree button", "1.5 L");
  await sees("#facts", "Volumen");
  const [dialog] = await Promise.all([page.waitForEvent("dialog"), press("Löschen")]);
  assert.equal(dialog.message(), "token löschen?");
  await sees("#status", "Gelöscht");
});

test("fits German on a narrow screen", async () => {
  await page.setViewportSize({ width: 360, height: 720 });
  for (const view of ["converter", "editor"]) {
    await page.click(`#to-${view}`);
    await page.locator(`#${view}`).waitFor();
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360, view);
  }
});

test("says in the chosen language that the server is gone", async () => {
  server.kill();
  await once(server, "exit");
  await press("Neu laden");
  await sees("#trouble", "Caliper antwortet nicht");
  await page.selectOption("#locale", "en");
  await sees("#trouble", "Caliper does not answer");
  assert.deepEqual(errors, []);
});

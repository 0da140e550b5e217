// Runs the grammars through the tokenizer of VS Code.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => oniguruma),
  loadGrammar: async (scope) => {
    const file = path.join(__dirname, "syntaxes", scope === "source.maude" ? "maude.tmLanguage.json" : "properties.tmLanguage.json");
    return textmate.parseRawGrammar(fs.readFileSync(file, "utf8"), file);
  },
});

/**
 * Returns each piece of a text with its innermost scope, and whether the text leaves a rule open.
 * @param {string} scope
 * @param {string} text
 */
async function highlight(scope, text) {
  const grammar = await registry.loadGrammar(scope);
  assert.ok(grammar);
  /** @type {Map<string, string>} */
  const scopes = new Map();
  let stack = textmate.INITIAL;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    for (const token of tokens) {
      scopes.set(line.slice(token.startIndex, token.endIndex).trim(), token.scopes.at(-1) ?? "");
    }
    stack = ruleStack;
  }
  return { scopes, isOpen: stack.depth > 1 };
}

/** @type {[string, Record<string, string>][]} */
const maude = [
  ["fmod A{X :: TRIV} is pr NAT . sorts S T . endfm", { fmod: "storage.type", A: "entity.name.namespace", pr: "keyword.control", T: "entity.name.type", endfm: "storage.type" }],
  ["op _+_ : [S] T -> U [assoc id: 0 prec 33] .", { "_+_": "entity.name.function", S: "entity.name.type", assoc: "storage.modifier", 33: "constant.numeric" }],
  ["vars N M : Nat .\nclass C | size : Int .", { M: "variable", Nat: "entity.name.type", size: "variable.other.property", Int: "entity.name.type" }],
  ["crl [go] : f(X:Nat) => 'a if b [nonexec] .", { crl: "keyword", go: "entity.name.tag", X: "variable", "=>": "keyword.operator", "'a": "constant", nonexec: "storage.modifier" }],
  ["***( one (two)\nsort three\n) sort", { "sort three": "comment.block" }],
  ['eq a---b = "--- c" . --- d', { "a---b": "source", "--- c": "string", "--- d": "comment.line" }],
  ["eq f(op) = sort-of .", { "f(op)": "source", "sort-of .": "source" }],
  ["load a/b.maude\n(tomod T is endtom)\nsearch [1] in M : a =>* b .", { "a/b.maude": "string", tomod: "storage.type", search: "keyword", M: "entity.name.namespace", "=>*": "keyword" }],
];

/**
 * @param {string} scope
 * @param {string} text
 * @param {Record<string, string>} wanted
 */
async function expectScopes(scope, text, wanted) {
  const { scopes } = await highlight(scope, text);
  for (const [piece, prefix] of Object.entries(wanted)) {
    assert.ok(scopes.get(piece)?.startsWith(prefix), `${piece} is ${scopes.get(piece)} among ${[...scopes.keys()].join(" | ")}`);
  }
}

for (const [text, wanted] of maude) {
  test(text, () => expectScopes("source.maude", text, wanted));
}

test("a property file", () =>
  expectScopes("source.lewis-properties", "init a(2) .\ncheck not-stuck expect false : AG forall b:Book . not deadlock . --- why", {
    init: "keyword",
    2: "constant.numeric",
    "not-stuck": "entity.name.function",
    AG: "keyword.control",
    Book: "entity.name.type",
    "--- why": "comment",
  }));

test("no rule runs past the end of an example", async () => {
  const folder = path.join(__dirname, "..", "..", "maude-examples");
  const names = fs.readdirSync(folder).filter((name) => name.endsWith(".maude"));
  assert.ok(names.length > 0);
  for (const name of names) {
    const { scopes, isOpen } = await highlight("source.maude", fs.readFileSync(path.join(folder, name), "utf8"));
    assert.ok(!isOpen, name);
    assert.ok(!scopes.get("eq")?.startsWith("entity"), name);
  }
});

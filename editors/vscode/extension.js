// Starts "lewis lsp" for Maude files, property files and designs, and again when its settings change.

const fs = require("node:fs");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

/** @param {vscode.FileSystemWatcher} watcher */
async function start(watcher) {
  await deactivate();
  const settings = vscode.workspace.getConfiguration("lewis");
  client = new LanguageClient(
    "lewis",
    { command: settings.get("path", "lewis"), args: ["lsp", "--timeout", settings.get("timeout", "1m")] },
    {
      documentSelector: [{ language: "maude" }, { language: "lewis-properties" }, { scheme: "file", pattern: "**/*.{aadl,pspc}" }],
      synchronize: { fileEvents: watcher },
    },
  );
  await client.start();
}

/**
 * Java has the ending .properties too. Such a file is lewis's if it declares a property, or lies beside a Maude file of its name.
 * @param {vscode.TextDocument} document
 */
function claim(document) {
  if (!document.fileName.endsWith(".properties") || document.languageId === "lewis-properties") {
    return;
  }
  const declares = /^(?:(?:check|ltl)\s+\S+\s+(?:expect\s+\w+\s+)?:\s|file\s+[^=:\s].*\s\.\s*$)/m.test(document.getText());
  if (declares || fs.existsSync(document.fileName.replace(/properties$/, "maude"))) {
    void vscode.languages.setTextDocumentLanguage(document, "lewis-properties");
  }
}

/** @param {vscode.ExtensionContext} context */
async function activate(context) {
  const watcher = vscode.workspace.createFileSystemWatcher("**/*.{maude,fm,rtmaude,aadl,pspc}");
  context.subscriptions.push(
    watcher,
    vscode.workspace.onDidOpenTextDocument(claim),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("lewis") && start(watcher)),
  );
  vscode.workspace.textDocuments.forEach(claim);
  await start(watcher);
}

async function deactivate() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

module.exports = { activate, deactivate };

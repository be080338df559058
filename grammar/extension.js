// Starts `normtrace lsp` for VS Code. Colouring needs none of this.
const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const settings = workspace.getConfiguration("normtrace");
  client = new LanguageClient(
    "normtrace",
    { command: settings.get("path"), args: ["lsp", "--lang", settings.get("language")] },
    {
      documentSelector: [{ language: "norm" }],
      synchronize: { fileEvents: workspace.createFileSystemWatcher("**/{*.norm,document.yaml}") },
    },
  );
  return client.start();
};

exports.deactivate = () => client?.stop();

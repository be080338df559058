// Packs the extension into a .vsix in the current folder: node grammar/pack.js
// It builds in a temporary copy, since all of this folder goes into the Python package.
const { execSync } = require("node:child_process");
const { copyFileSync, mkdtempSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join, resolve } = require("node:path");
const { name, version, main, contributes } = require("./package.json");

const files = ["package.json", main, contributes.languages[0].configuration, contributes.grammars[0].path];
const packed = `${name}-${version}.vsix`;
const work = mkdtempSync(join(tmpdir(), "normtrace-vscode-"));
const run = (command) => execSync(command, { cwd: work, stdio: "inherit" });
try {
  for (const file of files) copyFileSync(join(__dirname, file), join(work, file));
  run("npm install --no-audit --no-fund");
  run("npx --no-install vsce package --allow-missing-repository --skip-license");
  copyFileSync(join(work, packed), packed);
  console.log(`Wrote ${resolve(packed)}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(work, { recursive: true, force: true });
}

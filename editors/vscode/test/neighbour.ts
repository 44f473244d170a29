import { createVSIX } from "@vscode/vsce";
import * as fs from "node:fs";
import { CHECKOUT } from "./release";

/** Packs a stand-in for the Julia extension, with a formatter, an outline and a finding. */
export async function packNeighbour(): Promise<string> {
  const folder = `${CHECKOUT}/target/neighbour`;
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(`${folder}/package.json`, JSON.stringify({
    name: "language-julia",
    publisher: "julialang",
    version: "1.0.0",
    engines: { vscode: "^1.90.0" },
    main: "main.js",
    files: ["main.js"],
    activationEvents: ["onLanguage:julia"],
  }));
  fs.writeFileSync(`${folder}/main.js`, `
    const { languages, workspace, Diagnostic, DocumentSymbol, Range, TextEdit } = require("vscode");
    const top = new Range(0, 0, 0, 1);
    exports.activate = () => {
      languages.registerDocumentFormattingEditProvider("julia", {
        provideDocumentFormattingEdits: () => [TextEdit.insert(top.start, "# neighbour\\n")],
      });
      languages.registerDocumentSymbolProvider("julia", {
        provideDocumentSymbols: ({ fileName }) =>
          fileName.endsWith("shared.jl") ? [new DocumentSymbol("theirs", "", 12, top, top)] : [],
      });
      const file = workspace.workspaceFolders[0].uri;
      languages.createDiagnosticCollection().set(file.with({ path: file.path + "/shared.jl" }),
        [new Diagnostic(top, "from the neighbour")]);
    };`);
  const packagePath = `${folder}.vsix`;
  await createVSIX({
    cwd: folder, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true,
  });
  return packagePath;
}

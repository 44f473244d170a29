import * as vscode from "vscode";
import { RulePages } from "./rules";
import { Server } from "./server";

let running: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const pages = new RulePages();
  const server = new Server(context.extensionPath, pages);
  running = server;
  const { registerCommand } = vscode.commands;
  context.subscriptions.push(
    vscode.workspace.registerTextDocumentContentProvider(RulePages.SCHEME, pages),
    registerCommand("julienne.explainRule", (id?: string) => pages.show(id)),
    registerCommand("julienne.formatOnSave", () => formatOnSave(context.extension.id)),
    registerCommand("julienne.restart", () => server.restart()),
    registerCommand("julienne.showLog", () => server.log.show()),
    registerCommand("julienne.fixAll", async () => {
      const document = vscode.window.activeTextEditor?.document;
      if (document?.languageId === "julia") {
        await server.fixAll(document);
      }
    }),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("julienne")) {
        await server.restart();
      }
    }),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.shutDown();
}

/** The Julia extension has a formatter too, and with two, VS Code uses neither until one is named. */
async function formatOnSave(extensionId: string): Promise<void> {
  const isInWorkspace = vscode.workspace.workspaceFolders !== undefined;
  const target = vscode.ConfigurationTarget[isInWorkspace ? "Workspace" : "Global"];
  const editor = vscode.workspace.getConfiguration("editor", { languageId: "julia" });
  await editor.update("defaultFormatter", extensionId, target, true);
  await editor.update("formatOnSave", true, target, true);
  void vscode.window.showInformationMessage(
    `Julienne now formats Julia files on save${isInWorkspace ? " in this workspace" : ""}.`);
}

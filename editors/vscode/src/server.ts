import * as vscode from "vscode";
import {
  CodeActionRequest,
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  LanguageClient,
  State,
} from "vscode-languageclient/node";
import { Program } from "./program";
import type { RulePages } from "./rules";

const JULIA_EXTENSION = "julialang.language-julia";
const CODE = ["file", "untitled", "vscode-notebook-cell"]
  .map((scheme) => ({ scheme, language: "julia" }));
const DOCUMENTS = [...CODE, { scheme: "file", language: "markdown", pattern: "**/docs/**" }];

/** The running `julienne lsp`, and its state as the user sees it. */
export class Server {
  readonly log = vscode.window.createOutputChannel("Julienne");
  private readonly status = vscode.languages.createLanguageStatusItem("julienne", DOCUMENTS);
  private client: LanguageClient | undefined;
  /** Starts and stops take turns, or two quick changes of a setting would leave two servers. */
  private turn = Promise.resolve();

  constructor(private readonly extensionFolder: string, private readonly pages: RulePages) {
    this.status.name = "Julienne";
    this.status.command = { title: "Show the log", command: "julienne.showLog" };
  }

  restart(): Promise<void> {
    this.turn = this.turn.then(async () => {
      await this.stop();
      await this.start();
    }).catch((error: unknown) => this.reportFailure(error));
    return this.turn;
  }

  async shutDown(): Promise<void> {
    await this.turn;
    await this.stop();
    this.status.dispose();
    this.log.dispose();
  }

  /** Unlike the editor's own Fix All, this takes no other extension's fixes. */
  async fixAll(document: vscode.TextDocument): Promise<void> {
    const client = this.client ?? await this.restart().then(() => this.client);
    if (client === undefined) {
      return;
    }
    const { version } = document;
    const start = { line: 0, character: 0 };
    const actions = await client.sendRequest(CodeActionRequest.type, {
      textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
      range: { start, end: start },
      context: { diagnostics: [], only: ["source.fixAll"] },
    });
    const action = actions?.[0];
    if (action === undefined || !("edit" in action)) {
      vscode.window.setStatusBarMessage("Julienne has no safe fix for this file.", 5000);
      return;
    }
    const edit = await client.protocol2CodeConverter.asWorkspaceEdit(action.edit);
    // Edits for a text that has since been typed in would land in the wrong places.
    if (edit !== undefined && document.version === version) {
      await vscode.workspace.applyEdit(edit);
    }
  }

  private async start(): Promise<void> {
    this.show("Julienne is starting", vscode.LanguageStatusSeverity.Information, true);
    // VS Code withholds the workspace's own values until it is trusted: see package.json.
    const settings = vscode.workspace.getConfiguration("julienne");
    const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
    const program = Program.find({
      path: settings.get("path", ""),
      plugins: settings.get("plugins", []),
      trustedFolder: vscode.workspace.isTrusted ? folder : undefined,
      searchPath: process.env.PATH ?? "",
      extensionFolder: this.extensionFolder,
    });
    this.log.appendLine(`Starting ${program.file}`);
    // This also brings out a missing Java or a bad plug-in, in the program's own words.
    this.pages.load(await program.output("rules", "--output-format=json"));

    const options = settings.get<boolean>("forceExclude", false) ? ["--force-exclude"] : [];
    const client = new LanguageClient("julienne", "Julienne", program.invocation("lsp", ...options), {
      documentSelector: DOCUMENTS,
      outputChannel: this.log,
      middleware: {
        handleDiagnostics: (uri, diagnostics, next) => {
          diagnostics.forEach((diagnostic) => this.pages.link(diagnostic));
          next(uri, diagnostics);
        },
        // VS Code would show two outlines.
        provideDocumentSymbols: (document, token, next) =>
          vscode.extensions.getExtension(JULIA_EXTENSION) ? [] : next(document, token),
      },
    });
    formatOnlyCode(client);
    this.status.detail = program.file;
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) {
        this.show("Julienne", vscode.LanguageStatusSeverity.Information);
      } else if (newState === State.Stopped && this.client === client) {
        this.show("Julienne has stopped", vscode.LanguageStatusSeverity.Error);
      }
    });
    await client.start();
    this.client = client;
  }

  private async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // The client kills a server that does not answer, so a failure here need not stop a restart.
    await client?.dispose().catch((error: unknown) => this.log.appendLine(String(error)));
  }

  private show(text: string, severity: vscode.LanguageStatusSeverity, busy = false): void {
    Object.assign(this.status, { text, severity, busy });
  }

  private reportFailure(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    this.log.appendLine(cause);
    this.show("Julienne cannot start", vscode.LanguageStatusSeverity.Error);
    this.status.detail = cause;
    // A notification would turn `[text](command:...)` in a file's name into a link.
    const message = `Julienne cannot start: ${cause.replaceAll("](", "] (")}`;
    void vscode.window.showErrorMessage(message, "Open Settings", "Try Again").then((answer) => {
      if (answer === "Open Settings") {
        void vscode.commands.executeCommand("workbench.action.openSettings", "julienne.");
      } else if (answer === "Try Again") {
        void this.restart();
      }
    });
  }
}

/** `julienne fmt` leaves Markdown alone unless asked, and it may have a formatter of its own. */
function formatOnlyCode(client: LanguageClient): void {
  for (const feature of [
    client.getFeature(DocumentFormattingRequest.method),
    client.getFeature(DocumentRangeFormattingRequest.method),
  ]) {
    const initialize = feature.initialize.bind(feature);
    feature.initialize = (capabilities) => initialize(capabilities, CODE);
  }
}

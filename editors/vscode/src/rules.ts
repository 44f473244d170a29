import * as vscode from "vscode";

/** A line of `julienne rules --output-format json`. */
interface Rule {
  readonly rule: string;
  readonly family: string;
  readonly default: boolean;
  readonly severity: string;
  readonly summary: string;
  readonly explanation: string;
  readonly bad: string;
  readonly good: string;
}

/**
 * The rules' pages. They come from the program itself, so they need no network, suit its version,
 * and cover the rules of plug-ins.
 */
export class RulePages implements vscode.TextDocumentContentProvider {
  static readonly SCHEME = "julienne-rule";

  private rules = new Map<string, Rule>();
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;

  load(jsonLines: string): void {
    // A plug-in may print lines of its own.
    const lines = jsonLines.split("\n").filter((line) => line.startsWith('{"rule":'));
    const rules = lines.map((line) => JSON.parse(line) as Rule);
    this.rules = new Map(rules.map((rule) => [rule.rule, rule]));
    for (const id of this.rules.keys()) {
      this.changes.fire(pageOf(id));
    }
  }

  /** Makes the rule's id, which stands after a finding's message, a link to its page. */
  link(diagnostic: vscode.Diagnostic): void {
    const id = typeof diagnostic.code === "object" ? diagnostic.code.value : diagnostic.code;
    if (typeof id === "string" && this.rules.has(id)) {
      const query = JSON.stringify([id]);
      const target = vscode.Uri.from({ scheme: "command", path: "julienne.explainRule", query });
      diagnostic.code = { value: id, target };
    }
  }

  async show(id?: string): Promise<void> {
    const choices = [...this.rules.values()]
      .map((rule) => ({ label: rule.rule, description: rule.summary }));
    id ??= (await vscode.window.showQuickPick(choices, { matchOnDescription: true }))?.label;
    if (id !== undefined) {
      await vscode.commands.executeCommand("markdown.showPreviewToSide", pageOf(id));
    }
  }

  provideTextDocumentContent(page: vscode.Uri): string {
    const rule = this.rules.get(page.path.slice(1, -".md".length));
    if (rule === undefined) {
      return "Julienne is not running, or has no such rule.";
    }
    const state = rule.default ? "on by default" : "off unless selected";
    return [
      `# ${rule.rule}`,
      rule.summary,
      `Family \`${rule.family}\`, severity ${rule.severity}, ${state}.`,
      rule.explanation,
      "## Bad", fenced(rule.bad),
      "## Good", fenced(rule.good),
      "## Turning it off",
      `For a line, add \`# julienne: ignore[${rule.rule}]\`. For the project, in \`julienne.toml\`:`,
      fenced(`[lint]\nignore = ["${rule.rule}"]`, "toml"),
    ].join("\n\n");
  }
}

function pageOf(id: string): vscode.Uri {
  return vscode.Uri.from({ scheme: RulePages.SCHEME, path: `/${id}.md` });
}

/** An example may hold fences of its own. */
function fenced(code: string, language = "julia"): string {
  const longest = Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code.trimEnd()}\n${fence}`;
}

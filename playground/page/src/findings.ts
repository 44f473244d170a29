/** Shows findings: underlined in the editor, and listed below it. */
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import { button, byId, element, withCodeSpans } from "./dom";
import type { Finding } from "./protocol";

const MOST_SHOWN = 200;

export interface FindingActions {
  /** Null for an id that is no rule's, as that of a syntax error. */
  rulePage(id: string): (() => void) | null;
  fix(index: number): void;
}

export function showFindings(editor: EditorView, all: Finding[], actions: FindingActions): void {
  const shown = all.slice(0, MOST_SHOWN);
  const count = all.length === 1 ? "1 finding" : `${String(all.length || "No")} findings`;
  byId("count", HTMLElement).textContent =
    all.length > MOST_SHOWN ? `The first ${String(MOST_SHOWN)} of ${count}` : count;
  byId("findings", HTMLElement)
    .replaceChildren(...shown.map((finding, i) => listItem(editor, finding, i, actions)));
  editor.dispatch(
    setDiagnostics(editor.state, shown.map((finding, i) => diagnostic(finding, i, actions))));
}

export function clearFindings(editor: EditorView): void {
  byId("count", HTMLElement).textContent = "Not linted";
  byId("findings", HTMLElement).replaceChildren();
  editor.dispatch(setDiagnostics(editor.state, []));
}

function fixTitle(fix: NonNullable<Finding["fix"]>): string {
  return `${fix.grade === "unsafe" ? "Unsafe fix" : "Fix"}: ${fix.title}`;
}

function diagnostic(finding: Finding, index: number, actions: FindingActions): Diagnostic {
  const { from, to, severity, message, rule, fix } = finding;
  return {
    from, to, severity, message, source: rule,
    actions: fix ? [{ name: fixTitle(fix), apply: () => actions.fix(index) }] : [],
  };
}

function listItem(
  editor: EditorView, finding: Finding, index: number, actions: FindingActions,
): HTMLElement {
  const line = editor.state.doc.lineAt(finding.from);
  const column = Array.from(line.text.slice(0, finding.from - line.from)).length + 1;
  const goThere = (): void => {
    const end = editor.state.doc.length;
    const selection = { anchor: Math.min(finding.from, end), head: Math.min(finding.to, end) };
    editor.dispatch({ selection, scrollIntoView: true });
    editor.focus();
  };
  const openPage = actions.rulePage(finding.rule);
  const item = element("li", finding.severity,
    button("place", goThere, `${String(line.number)}:${String(column)}`), " ",
    element("span", "severity", finding.severity), " ",
    element("span", "message", ...withCodeSpans(finding.message)), " ",
    openPage ? button("rule", openPage, finding.rule) : element("span", "rule", finding.rule));
  if (finding.fix) {
    const fix = button("fix", () => actions.fix(index), ...withCodeSpans(fixTitle(finding.fix)));
    item.append(element("div", "", fix));
  } else if (finding.help !== null) {
    item.append(element("div", "help", ...withCodeSpans(finding.help)));
  }
  return item;
}

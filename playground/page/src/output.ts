/** The tabs beside the editor. Only the one that is open is worked out. */
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { button, byId } from "./dom";
import { DIFF, JULIA, readOnly, setText } from "./editor";
import type { Engine } from "./engine";
import type { Shared } from "./link";
import type { Failure } from "./protocol";
import { toToml } from "./settings";

interface Tab {
  title: string;
  language: Extension;
  text(engine: Engine, input: Shared): Promise<string>;
}

export function throwIfFailed(failures: Failure[]): void {
  const first = failures[0];
  if (first) {
    throw new Error(`Line ${String(first.line)}: ${first.message}`);
  }
}

function formatted(part: "text" | "diff"): Tab["text"] {
  return async (engine, { code, settings }) => {
    const answer = await engine.ask({ task: "format", code, ...settings });
    throwIfFailed(answer.failures);
    return part === "diff" ? answer.diff || "Formatting changes nothing." : answer.text;
  };
}

function listing(task: "tree" | "scopes"): Tab["text"] {
  return async (engine, { code }) => (await engine.ask({ task, code })).text;
}

const TABS: [Tab, ...Tab[]] = [
  { title: "Formatted", language: JULIA, text: formatted("text") },
  { title: "Diff", language: DIFF, text: formatted("diff") },
  { title: "Tree", language: [], text: listing("tree") },
  { title: "Scopes", language: [], text: listing("scopes") },
  { title: "julienne.toml", language: [], text: (_, it) => Promise.resolve(toToml(it.settings)) },
];

export class Output {
  private readonly panel = byId("output", HTMLElement);
  private readonly view = new EditorView({ parent: this.panel });
  private readonly buttons: HTMLButtonElement[];
  private open = TABS[0];

  constructor(private readonly engine: Engine, private readonly onChange: () => void) {
    this.buttons = TABS.map((tab, i) => {
      const made = button("", () => this.choose(tab), tab.title);
      made.role = "tab";
      made.id = `tab-${String(i)}`;
      made.setAttribute("aria-controls", this.panel.id);
      made.addEventListener("keydown", (event) => this.moveBy(event, i));
      return made;
    });
    byId("tabs", HTMLElement).append(...this.buttons);
    this.mark();
  }

  private moveBy(event: KeyboardEvent, from: number): void {
    const targets: Record<string, number> =
      { ArrowLeft: from - 1, ArrowRight: (from + 1) % TABS.length, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target !== undefined) {
      event.preventDefault();
      this.buttons.at(target)?.focus();
      this.buttons.at(target)?.click();
    }
  }

  private choose(tab: Tab): void {
    this.open = tab;
    this.mark();
    this.onChange();
  }

  private mark(): void {
    this.buttons.forEach((tab, i) => {
      const isOpen = TABS[i] === this.open;
      tab.ariaSelected = String(isOpen);
      tab.tabIndex = isOpen ? 0 : -1;
      if (isOpen) {
        this.panel.setAttribute("aria-labelledby", tab.id);
      }
    });
    this.view.setState(readOnly(this.open.title, this.open.language));
  }

  async update(input: Shared): Promise<void> {
    const tab = this.open;
    try {
      const text = await tab.text(this.engine, input);
      if (tab === this.open) {
        this.show(text, "");
      }
    } catch (error) {
      this.show("", (error as Error).message);
    }
  }

  show(text: string, problem: string): void {
    setText(this.view, text);
    byId("output-problem", HTMLElement).textContent = problem;
  }
}

/** Ties the editor, the settings, the link and the engine together. */
import { byId } from "./dom";
import { createEditor, setText } from "./editor";
import { Engine, MOST_CHARACTERS } from "./engine";
import { clearFindings, showFindings } from "./findings";
import { fromFragment, type Shared, toFragment } from "./link";
import { Output, throwIfFailed } from "./output";
import { type Answers, DEFAULT_SETTINGS, type EngineLoader } from "./protocol";
import { openRulePage } from "./rule-page";
import sample from "./sample.jl";
import { SettingsForm, toToml } from "./settings";

/** From engine.js. */
declare const loadJulienne: EngineLoader;

/** Browsers refuse a page that rewrites its address at every key. */
const ADDRESS_DELAY_MS = 500;

class Page {
  private readonly editor = createEditor(byId("editor", HTMLElement), () => this.changed());
  private readonly form: SettingsForm;
  private readonly output: Output;
  private isStale = false;
  private isWorking = false;
  private addressTimer = 0;

  constructor(private readonly engine: Engine, private readonly catalogue: Answers["rules"]) {
    this.form = new SettingsForm(catalogue, () => this.changed());
    this.output = new Output(engine, () => void this.refresh());
    const actions: Record<string, () => unknown> = {
      "choose-rules": () => byId("rules", HTMLDialogElement).showModal(),
      "format": () => this.rewrite({ task: "format" }, this.input()),
      "copy-toml": () => copy(toToml(this.form.get()), "julienne.toml"),
      "copy-link": async () => copy(await this.updateAddress(), "the link"),
    };
    for (const [id, action] of Object.entries(actions)) {
      byId(id, HTMLButtonElement).addEventListener("click", action);
    }
    addEventListener("hashchange", () => void this.followLink());
  }

  async followLink(): Promise<void> {
    clearTimeout(this.addressTimer);
    let shared: Shared = { code: sample, settings: DEFAULT_SETTINGS };
    try {
      shared = location.hash ? await fromFragment(location.hash) : shared;
      announce("");
    } catch {
      announce("This link is damaged or too large; it may have been cut short.");
      shared = this.editor.state.doc.length > 0 ? this.input() : shared;
    }
    this.form.set(shared.settings);
    setText(this.editor, shared.code);
    clearTimeout(this.addressTimer);
    await this.refresh();
  }

  private input(): Shared {
    return { code: this.editor.state.doc.toString(), settings: this.form.get() };
  }

  private changed(): void {
    clearTimeout(this.addressTimer);
    if (this.editor.state.doc.length <= MOST_CHARACTERS) {
      this.addressTimer = window.setTimeout(() => void this.updateAddress(), ADDRESS_DELAY_MS);
    }
    void this.refresh();
  }

  private async updateAddress(): Promise<string> {
    history.replaceState(null, "", await toFragment(this.input()));
    return location.href;
  }

  /** Edits made while the engine works lead to one more round, on the latest text. */
  private async refresh(): Promise<void> {
    this.isStale = true;
    if (this.isWorking) {
      return;
    }
    this.setWorking(true);
    while (this.isStale) {
      this.isStale = false;
      await this.analyse(this.input());
    }
    this.setWorking(false);
  }

  private setWorking(isWorking: boolean): void {
    this.isWorking = isWorking;
    byId("panes", HTMLElement).ariaBusy = String(isWorking);
  }

  private async analyse(input: Shared): Promise<void> {
    let answer: Answers["lint"];
    try {
      answer = await this.engine.ask({ task: "lint", code: input.code, ...input.settings });
    } catch (error) {
      clearFindings(this.editor);
      this.output.show("", "");
      byId("lint-problem", HTMLElement).textContent = (error as Error).message;
      return;
    }
    if (this.isStale) {
      return;
    }
    byId("lint-problem", HTMLElement).textContent = answer.failures[0]?.message ?? "";
    showFindings(this.editor, answer.findings, {
      fix: (finding) => void this.rewrite({ task: "fix", finding }, input),
      rulePage: (id) => {
        const rule = this.catalogue.rules.find((each) => each.id === id);
        return rule ? (): void => openRulePage(rule) : null;
      },
    });
    await this.output.update(input);
  }

  /** Puts the engine's text in the editor, unless the user has typed since `input`. */
  private async rewrite(
    how: { task: "fix" | "format"; finding?: number }, { code, settings }: Shared,
  ): Promise<void> {
    try {
      const { text, failures } = await this.engine.ask({ ...how, code, ...settings });
      throwIfFailed(failures);
      if (this.input().code === code) {
        setText(this.editor, text);
        this.editor.focus();
        announce("");
      }
    } catch (error) {
      announce((error as Error).message);
    }
  }
}

function announce(message: string): void {
  byId("status", HTMLElement).textContent = message;
}

async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce(`Copied ${what}.`);
  } catch {
    // A page that is served over plain HTTP has no clipboard.
    announce("The browser does not let this page copy. The link is in the address bar, "
      + "and julienne.toml in its tab.");
  }
}

async function start(): Promise<void> {
  const engine = new Engine(loadJulienne);
  await new Page(engine, await engine.ask({ task: "rules" })).followLink();
}

start().catch((error: unknown) => announce(`The playground could not start. ${String(error)}`));

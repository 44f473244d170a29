/** The controls for style, line length and rules, and the `julienne.toml` that they amount to. */
import { button, byId, element, withCodeSpans } from "./dom";
import { type Answers, DEFAULT_SETTINGS, type Rule, type Settings } from "./protocol";
import { openRulePage } from "./rule-page";

export class SettingsForm {
  private readonly style = byId("style", HTMLSelectElement);
  private readonly lineLength = byId("line-length", HTMLInputElement);
  private readonly switches = new Map<Rule, HTMLInputElement>();

  constructor(private readonly catalogue: Answers["rules"], onChange: () => void) {
    this.style.append(...catalogue.styles.map((name) => new Option(name)));
    const families = [...new Set(catalogue.rules.map(({ family }) => family))].sort();
    const list = byId("rule-list", HTMLElement);
    list.append(...families.map((family) => element("fieldset", "", element("legend", "", family),
      ...catalogue.rules.filter((rule) => rule.family === family).map((rule) => this.row(rule)))));
    for (const control of [this.style, this.lineLength, list]) {
      control.addEventListener("input", onChange);
    }
    this.lineLength.addEventListener("change", () => this.set(this.get()));
  }

  private row(rule: Rule): HTMLElement {
    const box = element("input", "");
    box.type = "checkbox";
    this.switches.set(rule, box);
    const more = button("rule", () => openRulePage(rule), "more");
    more.ariaLabel = `The page of ${rule.id}`;
    return element("div", "", element("label", "", box, element("b", "", rule.id)), " ",
      ...withCodeSpans(rule.summary), " ", more);
  }

  get(): Settings {
    const switched = [...this.switches].filter(([rule, box]) => box.checked !== rule.isEnabled)
      .map(([rule]) => rule);
    return {
      style: this.style.value,
      lineLength:
        this.lineLength.validity.valid ? this.lineLength.valueAsNumber : DEFAULT_SETTINGS.lineLength,
      extendSelect: switched.filter((rule) => !rule.isEnabled).map(({ id }) => id),
      ignore: switched.filter((rule) => rule.isEnabled).map(({ id }) => id),
    };
  }

  /** Takes only what the controls offer, so a link cannot bring in anything else. */
  set({ style, lineLength, extendSelect, ignore }: Settings): void {
    this.style.value = this.catalogue.styles.includes(style) ? style : DEFAULT_SETTINGS.style;
    this.lineLength.valueAsNumber = lineLength;
    this.lineLength.valueAsNumber = this.get().lineLength;
    for (const [{ id, isEnabled }, box] of this.switches) {
      box.checked = isEnabled ? !ignore.includes(id) : extendSelect.includes(id);
    }
  }
}

export function toToml({ style, lineLength, extendSelect, ignore }: Settings): string {
  const lists = Object.entries({ "extend-select": extendSelect, ignore })
    .filter(([, ids]) => ids.length > 0)
    .map(([key, ids]) => `${key} = [${ids.map((id) => `"${id}"`).join(", ")}]\n`);
  return `line-length = ${String(lineLength)}\n\n[format]\nstyle = "${style}"\n`
    + (lists.length > 0 ? `\n[lint]\n${lists.join("")}` : "");
}

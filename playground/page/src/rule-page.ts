/** A rule's page, from the documentation that the rule carries. */
import MarkdownIt from "markdown-it";
import { byId, element } from "./dom";
import type { Rule } from "./protocol";

const markdown = new MarkdownIt({ html: false }).disable("image");
// The links lead to pages of the manual, which the site does not hold.
markdown.renderer.rules.link_open = markdown.renderer.rules.link_close = (): string => "";

export function openRulePage(rule: Rule): void {
  const text = element("div", "");
  text.innerHTML = markdown.render(`${rule.summary}\n\n${rule.explanation}`);
  byId("rule-title", HTMLElement).textContent = rule.id;
  byId("rule-text", HTMLElement).replaceChildren(text,
    element("h3", "", "Bad"), element("pre", "", rule.bad),
    element("h3", "", "Good"), element("pre", "", rule.good));
  byId("rule-page", HTMLDialogElement).showModal();
}

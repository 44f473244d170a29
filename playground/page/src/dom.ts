/** Builds elements. Strings become text nodes, so nothing that a user gives becomes markup. */

export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K, className: string, ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(
  className: string, onClick: () => void, ...children: (Node | string)[]
): HTMLButtonElement {
  const made = element("button", className, ...children);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}

export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`the page has no ${type.name} with the id ${id}`);
  }
  return found;
}

/** A message, with its `quoted` parts as code. */
export function withCodeSpans(message: string): (Node | string)[] {
  return message.split(/`([^`]+)`/).map((part, i) => i % 2 ? element("code", "", part) : part);
}

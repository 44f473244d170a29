/** CodeMirror, as the editor and as the read-only views beside it. */
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import {
  bracketMatching, HighlightStyle, indentUnit, StreamLanguage, syntaxHighlighting,
} from "@codemirror/language";
import { diff } from "@codemirror/legacy-modes/mode/diff";
import { julia } from "@codemirror/legacy-modes/mode/julia";
import { lintKeymap } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

export const JULIA: Extension = [StreamLanguage.define(julia), lineNumbers()];
export const DIFF: Extension = StreamLanguage.define(diff);

/** Classes, so that style.css can give the colours for light and for dark. */
const COMMON: Extension = [
  highlightSpecialChars(),
  syntaxHighlighting(HighlightStyle.define([
    { tag: tags.keyword, class: "keyword" },
    { tag: tags.comment, class: "comment" },
    { tag: tags.string, class: "string" },
    { tag: [tags.number, tags.atom, tags.standard(tags.variableName)], class: "constant" },
    { tag: [tags.meta, tags.definition(tags.variableName)], class: "definition" },
    { tag: tags.inserted, class: "inserted" },
    { tag: tags.deleted, class: "deleted" },
  ])),
];

/** Tab is left to the browser, so that the keyboard can leave the editor. */
export function createEditor(parent: HTMLElement, onChange: () => void): EditorView {
  return new EditorView({
    parent,
    extensions: [
      COMMON, JULIA, history(), bracketMatching(), indentUnit.of("    "),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-label": "Julia code" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) {
          onChange();
        }
      }),
    ],
  });
}

export function readOnly(label: string, language: Extension): EditorState {
  return EditorState.create({
    extensions: [
      COMMON, language, EditorState.readOnly.of(true), keymap.of(defaultKeymap),
      EditorView.contentAttributes.of({ "aria-label": label, inputmode: "none" }),
    ],
  });
}

/** Replaces only the stretch that differs, so that the cursor and the scrolling stay. */
export function setText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) {
    head++;
  }
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) {
    tail++;
  }
  const insert = text.slice(head, text.length - tail);
  view.dispatch({ changes: { from: head, to: old.length - tail, insert } });
}

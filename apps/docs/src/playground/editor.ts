import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { minimalSetup } from "codemirror";
import type { Fault } from "./api.js";

/** The site's own colours, which follow its light and dark themes. */
const COLOURS = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--vp-c-brand-1)" },
  { tag: tags.comment, color: "var(--vp-c-text-2)", fontStyle: "italic" },
]);

export function createEditor(
  parent: Element,
  doc: string,
  onChange: (text: string) => void,
  onRun: () => void,
): EditorView {
  return new EditorView({
    parent,
    doc,
    extensions: [
      keymap.of([{ key: "Mod-Enter", run: () => (onRun(), true) }]),
      minimalSetup,
      lintGutter(),
      lineNumbers(),
      yaml(),
      syntaxHighlighting(COLOURS),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Problem file" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
    ],
  });
}

/** Underlines the key at fault, or its whole line if the key is not written there. */
export function markFault(editor: EditorView, fault?: Fault): void {
  const { doc } = editor.state;
  const marks: Diagnostic[] = [];
  if (fault?.line !== undefined) {
    const { from, to, text } = doc.line(Math.min(fault.line, doc.lines));
    const name = /\w+$/.exec(fault.key ?? "")?.[0];
    const found = name ? new RegExp(`\\b${name}(?="?\\s*:)`).exec(text) : null;
    const range = found ? { from: from + found.index, to: from + found.index + found[0].length } : { from, to };
    marks.push({ ...range, severity: "error", message: fault.message });
  }
  editor.dispatch(setDiagnostics(editor.state, marks));
}

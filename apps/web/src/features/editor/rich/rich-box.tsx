import "prosemirror-gapcursor/style/gapcursor.css";
import "prosemirror-view/style/prosemirror.css";
import clsx from "clsx";
import type { EditorState } from "prosemirror-state";
import {
  type KeyboardEvent,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { createPortal } from "react-dom";
import { useTranslations } from "use-intl";
import { createStore, useStore } from "zustand";
import prose from "@/features/markdown/markdown.module.css";
import { useSurroundings } from "@/features/markdown/use-surroundings.ts";
import { useFieldControl } from "@/ui/field.tsx";
import { matchesShortcut } from "@/ui/shortcut.ts";
import type { BoxProps } from "../control.ts";
import { createEditor, type Editor } from "./create-editor.ts";
import { LinkForm } from "./link-form.tsx";
import styles from "./rich-box.module.css";
import { SuggestionList } from "./suggestion-list.tsx";
import { Toolbar } from "./toolbar.tsx";
import { fillPlace, holdPlace } from "./uploads.ts";
import { useSuggestions } from "./use-suggestions.tsx";

interface RichBoxProps extends BoxProps {
  label: string;
  /** Where the toolbar goes. */
  toolbar: HTMLElement | null;
  onFiles: ((files: Iterable<File>) => void) | undefined;
}

/** Markdown as it will look. This module brings ProseMirror with it, so import it only on demand. */
export function RichBox({ ref, caretRef, value, toolbar, onFiles, ...props }: RichBoxProps) {
  const t = useTranslations("editor");
  const field = useFieldControl();
  const surroundings = useSurroundings();
  const element = useRef<HTMLDivElement>(null);
  // A store, and not React's state, so that the key after a quick one never finds a stale picker.
  const [store] = useState(() => createStore<{ editor?: Editor; state?: EditorState }>(() => ({})));
  const { editor, state } = useStore(store);
  const [focused, setFocused] = useState(false);
  const [linking, setLinking] = useState(false);
  const suggestions = useSuggestions(editor?.view, focused ? state : undefined);

  const latest = useEffectEvent(() => ({ ...props, ...surroundings, value }));
  useLayoutEffect(() => {
    if (!element.current) return;
    const caret = caretRef.current;
    caretRef.current = undefined;
    const made = createEditor(element.current, {
      markdown: latest().value,
      caret,
      placeholder: latest().placeholder,
      nameOf: (person) => latest().nameOf(person),
      addressOf: (key) => latest().addressOf(key),
      onChange: (markdown) => latest().onChange(markdown),
      onState: (next) => store.setState({ state: next }),
    });
    store.setState({ editor: made, state: made.view.state });
    if (caret && "point" in caret) made.focus(caret.point);
    else if (caret) made.view.focus();
    return () => {
      if (made.view.hasFocus()) caretRef.current = { point: undefined };
      made.view.destroy();
    };
  }, [store, caretRef]);

  useLayoutEffect(() => editor?.load(value), [editor, value]);

  useImperativeHandle(ref, () => ({
    focus: (point) => store.getState().editor?.focus(point),
    hold(upload, name, point) {
      const at = editor?.positionAt(point) ?? editor?.view.state.selection.to ?? 0;
      editor?.view.dispatch(holdPlace(editor.view.state, upload, t("uploadingFile", { name }), at));
    },
    fill: (upload, markdown) =>
      editor?.view.dispatch(fillPlace(editor.view.state, upload, markdown)),
  }));

  function onKeyDown(event: KeyboardEvent) {
    if (matchesShortcut(event, "mod+k") && state?.selection.empty === false) {
      event.preventDefault();
      setLinking(true);
    } else suggestions?.onKeyDown(event);
    // Neither the editor nor the dialog around it may act on the same key.
    if (event.defaultPrevented) event.stopPropagation();
  }

  const tools =
    editor &&
    state &&
    (linking ? (
      <LinkForm view={editor.view} onClose={() => setLinking(false)} />
    ) : (
      <Toolbar view={editor.view} state={state} onLink={() => setLinking(true)} onFiles={onFiles} />
    ));
  return (
    <>
      <div
        ref={element}
        {...field}
        {...suggestions?.textbox}
        // A form finds the control of a field by this, to put the focus on an error.
        {...{ name: props.name }}
        role="textbox"
        tabIndex={0}
        aria-multiline
        aria-label={props.label}
        aria-placeholder={props.placeholder}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        onKeyDownCapture={onKeyDown}
        className={clsx(
          prose["prose"],
          styles["editor"],
          "outline-none pointer-coarse:text-[1rem]",
          props.className,
        )}
      />
      {suggestions && <SuggestionList {...suggestions} />}
      {toolbar && createPortal(tools, toolbar)}
    </>
  );
}

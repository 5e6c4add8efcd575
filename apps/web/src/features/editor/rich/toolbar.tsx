import clsx from "clsx";
import { Ellipsis, ImagePlus, Link } from "lucide-react";
import type { Command, EditorState } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { type KeyboardEvent, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { FilePicker } from "@/ui/file-picker.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { schema } from "../model/schema.ts";
import { within } from "./commands.ts";
import { OTHER_TOOLS, TABLE_TOOLS, type Tool, WORD_TOOLS } from "./tools.ts";

interface ToolbarProps {
  view: EditorView;
  state: EditorState;
  onLink: () => void;
  onFiles: ((files: Iterable<File>) => void) | undefined;
}

function FileTool({ onFiles }: { onFiles: (files: File[]) => void }) {
  const t = useTranslations("editor.tools");
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <IconButton
        label={t("file")}
        tabIndex={-1}
        onClick={({ currentTarget }) => {
          // A phone's chooser takes the focus from a text, which would close the field.
          currentTarget.focus();
          chooser.current?.click();
        }}
      >
        <ImagePlus />
      </IconButton>
      <FilePicker ref={chooser} onFiles={onFiles} />
    </>
  );
}

/** Formats the selection. It is one row, and the tools that do not fit in it unfold on request. */
export function Toolbar({ view, state, onLink, onFiles }: ToolbarProps) {
  const t = useTranslations("editor");
  const [unfolded, setUnfolded] = useState(false);

  function run(command: Command) {
    view.focus();
    command(view.state, view.dispatch, view);
  }

  /** The toolbar is one stop for Tab, and the arrows move within it. */
  function moveFocus(event: KeyboardEvent) {
    const buttons = [...event.currentTarget.querySelectorAll("button")].filter(
      ({ offsetWidth }) => offsetWidth > 0,
    );
    const index = buttons.findIndex((button) => button === event.target);
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    setUnfolded(true);
    buttons.at(target % buttons.length)?.focus({ preventScroll: true });
  }

  const tool = ({ name, Icon, run: command, isOn, shortcut }: Tool) => (
    <IconButton
      key={name}
      label={t(`tools.${name}`)}
      {...(shortcut !== undefined && { shortcut })}
      tabIndex={name === "bold" ? 0 : -1}
      aria-pressed={isOn?.(state)}
      onClick={() => run(command)}
      className="-outline-offset-2! aria-pressed:bg-selected aria-pressed:text-fg"
    >
      <Icon />
    </IconButton>
  );

  return (
    <div
      role="toolbar"
      aria-label={t("toolbar")}
      onKeyDown={moveFocus}
      className="@container text-sm"
    >
      {within(state, schema.nodes.table) && (
        <div className="flex flex-wrap">
          {TABLE_TOOLS.map(({ name, Icon, of, run: command }) => (
            <Button
              key={name}
              variant="ghost"
              size="sm"
              tabIndex={-1}
              aria-label={t(`table.${name}`)}
              onClick={() => run(command)}
              className="gap-0.5! px-1.5! text-xs"
            >
              <Icon className="size-3" />
              {t(`table.${of}`)}
            </Button>
          ))}
        </div>
      )}
      <div className="flex items-end">
        <div className={clsx("flex min-w-0 flex-wrap", !unfolded && "h-7 overflow-hidden")}>
          {WORD_TOOLS.map(tool)}
          <IconButton label={t("tools.link")} shortcut="mod+k" tabIndex={-1} onClick={onLink}>
            <Link />
          </IconButton>
          {onFiles && (
            <FileTool
              onFiles={(files) => {
                view.focus();
                onFiles(files);
              }}
            />
          )}
          {OTHER_TOOLS.map(tool)}
        </div>
        <IconButton
          label={t("tools.more")}
          tabIndex={-1}
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
          className="@min-[26.25rem]:hidden"
        >
          <Ellipsis />
        </IconButton>
      </div>
    </div>
  );
}

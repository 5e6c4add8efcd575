import { ImagePlus, Link } from "lucide-react";
import type { Command, EditorState } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { type KeyboardEvent, useRef } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { schema } from "../model/schema.ts";
import { within } from "./commands.ts";
import { BLOCK_TOOLS, MARK_TOOLS, TABLE_TOOLS, type Tool } from "./tools.ts";

interface ToolbarProps {
  view: EditorView;
  state: EditorState;
  onLink: () => void;
  onFiles: ((files: Iterable<File>) => void) | undefined;
}

/** The toolbar is one stop for Tab, and the arrows move within it. */
function moveFocus(event: KeyboardEvent) {
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  const index = buttons.findIndex((button) => button === event.target);
  const targets: Record<string, number> = {
    ArrowLeft: index - 1,
    ArrowRight: index + 1,
    Home: 0,
    End: -1,
  };
  const target = targets[event.key];
  if (target === undefined) return;
  event.preventDefault();
  buttons.at(target % buttons.length)?.focus();
}

/** Formats the selection. Each button gives the focus back to the text. */
export function Toolbar({ view, state, onLink, onFiles }: ToolbarProps) {
  const t = useTranslations("editor");
  const chooser = useRef<HTMLInputElement>(null);

  function run(command: Command) {
    view.focus();
    command(view.state, view.dispatch, view);
  }

  const tool = ({ name, Icon, run: command, isOn, shortcut }: Tool) => (
    <IconButton
      key={name}
      label={t(`tools.${name}`)}
      {...(shortcut !== undefined && { shortcut })}
      tabIndex={name === "bold" ? 0 : -1}
      aria-pressed={isOn?.(state)}
      onClick={() => run(command)}
      className="aria-pressed:bg-selected aria-pressed:text-fg"
    >
      <Icon />
    </IconButton>
  );

  return (
    <div
      role="toolbar"
      aria-label={t("toolbar")}
      onKeyDown={moveFocus}
      className="flex flex-wrap text-sm"
    >
      {MARK_TOOLS.map(tool)}
      <IconButton label={t("tools.link")} shortcut="mod+k" tabIndex={-1} onClick={onLink}>
        <Link />
      </IconButton>
      {BLOCK_TOOLS.map(tool)}
      {onFiles && (
        <>
          <IconButton
            label={t("tools.file")}
            tabIndex={-1}
            onClick={({ currentTarget }) => {
              // A phone's chooser takes the focus from a text, which would close the field.
              currentTarget.focus();
              chooser.current?.click();
            }}
          >
            <ImagePlus />
          </IconButton>
          <input
            ref={chooser}
            type="file"
            multiple
            hidden
            onChange={({ target }) => {
              view.focus();
              onFiles([...(target.files ?? [])]);
              target.value = "";
            }}
          />
        </>
      )}
      {within(state, schema.nodes.table) && (
        <div className="flex w-full flex-wrap">
          {TABLE_TOOLS.map(({ name, run: command }) => (
            <Button
              key={name}
              variant="ghost"
              size="sm"
              tabIndex={-1}
              onClick={() => run(command)}
              className="text-xs"
            >
              {t(`table.${name}`)}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

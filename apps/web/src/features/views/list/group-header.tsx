import type { CreateTask } from "@taskloom/shared";
import clsx from "clsx";
import { ChevronRight } from "lucide-react";
import { AddToGroup, GroupSize } from "../group-heading.tsx";
import type { Choice } from "../use-choices.tsx";

interface GroupHeaderProps {
  choice: Choice;
  size: number | undefined;
  defaults: Partial<CreateTask>;
  collapsed: boolean;
  onToggle: () => void;
}

/** The line above a group's tasks. */
export function GroupHeader({ choice, size, defaults, collapsed, onToggle }: GroupHeaderProps) {
  return (
    <div className="flex h-full items-center border-b bg-subtle pr-3">
      <h2 className="h-full min-w-0 flex-1">
        <button
          type="button"
          aria-expanded={!collapsed}
          onClick={onToggle}
          className="flex size-full items-center gap-2 pl-4 font-medium -outline-offset-2"
        >
          <ChevronRight
            className={clsx("text-faint transition-transform", !collapsed && "rotate-90")}
          />
          <span className="flex min-w-4 shrink-0 justify-center">{choice.icon}</span>
          <span className="truncate">{choice.name}</span> <GroupSize size={size} />
        </button>
      </h2>
      <AddToGroup name={choice.name} defaults={defaults} />
    </div>
  );
}

import { useState } from "react";
import { useTranslations } from "use-intl";
import { hasKeptWords } from "@/features/tasks/create/kept-draft.ts";
import { useQuickCreate } from "@/features/tasks/quick-create-store.ts";
import { singleLine } from "@/features/tasks/single-line.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { Textarea } from "@/ui/textarea.tsx";
import type { Command } from "../core/commands.ts";
import type { Refusal } from "../core/outbox.ts";
import { reviewRefusal } from "../review-store.ts";
import type { ShownTask } from "../shown-task.ts";
import { useSync } from "../use-sync.ts";
import { RefusalActions } from "./refusal-actions.tsx";

/** One text of a command, and the command with another in its place. */
interface Slot {
  label: string;
  text: unknown;
  put: (text: string) => Command;
}

type Labels = Record<"title" | "description" | "body", string> & { field: (key: string) => string };

function slotsOf(command: Command, labels: Labels): Slot[] {
  if ("body" in command) {
    return [{ label: labels.body, text: command.body, put: (body) => ({ ...command, body }) }];
  }
  if (command.type !== "create" && command.type !== "update") return [];
  const { title, description, fields } = command.type === "create" ? command.input : command.patch;
  const put = (values: object): Command =>
    command.type === "create"
      ? { ...command, input: { ...command.input, ...values } }
      : { ...command, patch: { ...command.patch, ...values } };
  return [
    { label: labels.title, text: title, put: (text) => put({ title: singleLine(text) }) },
    { label: labels.description, text: description, put: (text) => put({ description: text }) },
    ...Object.entries(fields ?? {}).map(([key, value]) => ({
      label: labels.field(key),
      text: value,
      put: (text: string) => put({ fields: { ...fields, [key]: text } }),
    })),
  ];
}

/** Every text of a refused command, in boxes in which it can be changed. */
export function RefusalForm({ refusal, task }: { refusal: Refusal; task: ShownTask | undefined }) {
  const t = useTranslations();
  const { me, projects } = useWorkspace();
  const { outbox } = useSync();
  const quickCreate = useQuickCreate();
  const [command, setCommand] = useState(refusal.command);
  const home = command.type === "create" ? command.input.project : task?.project;
  const fields = projects.find(({ key }) => key === home)?.fields;
  const slots = slotsOf(command, {
    title: t("tasks.title"),
    description: t("tasks.description"),
    body: t("sync.yourText"),
    field: (key) => fields?.find((field) => field.key === key)?.name ?? key,
  });

  function openInForm() {
    if (command.type !== "create") return;
    // The form prefers a draft that it has already, and then this text must stay here.
    if (!hasKeptWords(me.id)) outbox.dismiss(refusal);
    reviewRefusal();
    quickCreate.open(command.input);
  }

  return (
    <div className="flex flex-col gap-4">
      {slots.map(
        ({ label, text, put }, index) =>
          typeof text === "string" && (
            <Field key={index} label={label}>
              <Textarea
                value={text}
                onChange={({ target }) => setCommand(put(target.value))}
                className="max-h-72"
              />
            </Field>
          ),
      )}
      <RefusalActions
        refusal={refusal}
        task={task}
        mended={command}
        sendLabel={t("sync.sendAgain")}
      >
        {command.type === "create" && <Button onClick={openInForm}>{t("sync.openInForm")}</Button>}
      </RefusalActions>
    </div>
  );
}

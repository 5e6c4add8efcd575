import { AddComment } from "@taskloom/shared";
import { type KeyboardEvent, useRef } from "react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { draftKey, dropDraft, readDraft, writeDraft } from "@/features/tasks/draft-store.ts";
import { leaveField } from "@/features/tasks/panel/focus.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { Kbd } from "@/ui/kbd.tsx";
import { isComposing, matchesShortcut } from "@/ui/shortcut.ts";
import { Textarea } from "@/ui/textarea.tsx";

const CommentBody = AddComment.pick({ body: true });

/** Writes a comment. What is typed waits for the next time the task is opened. */
export function CommentForm({ task }: { task: ShownTask }) {
  const t = useTranslations("comments");
  const commands = useCommands();
  const key = draftKey(useWorkspace().me, task, "comment");
  const element = useRef<HTMLFormElement>(null);
  const form = useForm({
    schema: CommentBody,
    initial: { body: readDraft(key)?.text ?? "" },
    onSubmit({ body }) {
      commands.addComment(task, body);
      dropDraft(key);
      form.reset({ body: "" });
      // The new comment pushes the box down.
      requestAnimationFrame(() => element.current?.scrollIntoView({ block: "nearest" }));
    },
  });

  function type(body: string) {
    writeDraft(key, body);
    // Deleting a draft is no mistake, so it must not be answered with "required".
    if (body === "") form.reset({ body });
    else form.setValue("body", body);
  }

  function onKeyDown(event: KeyboardEvent<HTMLFormElement>) {
    if (isComposing(event.nativeEvent)) return;
    if (matchesShortcut(event, "mod+Enter")) event.currentTarget.requestSubmit();
    else if (event.key === "Escape") leaveField(event.currentTarget);
    else return;
    event.preventDefault();
  }

  return (
    <form
      {...form.props}
      ref={element}
      onKeyDown={onKeyDown}
      className="mt-3 scroll-mb-6 rounded-lg border border-line-strong bg-raised p-3 pb-2.5 shadow-card has-[textarea:focus]:border-accent-fg"
    >
      <Field label={t("label")} hideLabel error={form.errors.body}>
        <Textarea
          bare
          {...form.text("body")}
          onChange={(event) => type(event.target.value)}
          placeholder={t("placeholder")}
          className="max-h-[50dvh] min-h-10 pointer-coarse:text-[1rem]"
        />
      </Field>
      <div className="mt-1 flex items-center gap-2">
        <span className="flex-1 text-xs text-muted">{t("hint")}</span>
        <Kbd keys="mod+Enter" />
        <Button
          type="submit"
          size="sm"
          variant={form.values.body.trim() === "" ? "secondary" : "primary"}
        >
          {t("submit")}
        </Button>
      </div>
    </form>
  );
}

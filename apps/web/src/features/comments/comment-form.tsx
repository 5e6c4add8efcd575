import { AddComment } from "@taskloom/shared";
import { type KeyboardEvent, type ReactNode, type Ref, useRef } from "react";
import { useTranslations } from "use-intl";
import { useUpload } from "@/features/attachments/use-upload.ts";
import { MarkdownField, type MarkdownFieldHandle } from "@/features/editor/markdown-field.tsx";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { draftKey, dropDraft, readDraft, writeDraft } from "@/features/tasks/draft-store.ts";
import { leaveField } from "@/features/tasks/panel/focus.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { isComposing, matchesShortcut } from "@/ui/shortcut.ts";
import { Tooltip } from "@/ui/tooltip.tsx";

const CommentBody = AddComment.pick({ body: true });

interface CommentFormProps {
  ref?: Ref<MarkdownFieldHandle>;
  task: ShownTask;
  /** Names the draft among those of the task. */
  draft: string;
  /** The text that is being edited, or none for a new comment. */
  saved?: string;
  label: string;
  submitLabel: string;
  /** Stands before the button that submits. */
  cancel?: ReactNode;
  onSubmit: (body: string) => void;
}

/** The text of a comment while it is written. What is typed waits for the next time the task is opened. */
export function CommentForm({ task, draft, saved = "", label, ...props }: CommentFormProps) {
  const t = useTranslations("comments");
  const key = draftKey(useWorkspace().me, task, draft);
  const { upload } = useUpload();
  const form = useForm({
    schema: CommentBody,
    initial: { body: readDraft(key)?.text ?? saved },
    onSubmit({ body }) {
      dropDraft(key);
      form.reset({ body: "" });
      props.onSubmit(body);
    },
  });

  function type(body: string) {
    writeDraft(key, body, saved);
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

  const variant = form.values.body.trim() === "" ? "secondary" : "primary";
  return (
    <form {...form.props} onKeyDown={onKeyDown}>
      <Field label={label} hideLabel error={form.errors.body}>
        <MarkdownField
          ref={props.ref ?? null}
          name="body"
          label={label}
          value={form.values.body}
          onChange={type}
          onUpload={(file) => upload(task.id, file)}
          placeholder={t("placeholder")}
          className="min-h-10"
          actions={
            <>
              {props.cancel}
              <Tooltip label={props.submitLabel} shortcut="mod+Enter">
                <Button type="submit" size="sm" variant={variant}>
                  {props.submitLabel}
                </Button>
              </Tooltip>
            </>
          }
        />
      </Field>
    </form>
  );
}

/** The box for a new comment. */
export function NewComment({ task }: { task: ShownTask }) {
  const t = useTranslations("comments");
  const commands = useCommands();
  const box = useRef<HTMLDivElement>(null);

  function add(body: string) {
    commands.addComment(task, body);
    // The new comment pushes the box down.
    requestAnimationFrame(() => box.current?.scrollIntoView({ block: "nearest" }));
  }

  return (
    <div
      ref={box}
      className="mt-3 scroll-mb-6 rounded-lg border border-line-strong bg-raised p-3 pb-2.5 shadow-card has-[[name=body]:focus]:border-accent-fg"
    >
      <CommentForm
        task={task}
        draft="comment"
        label={t("label")}
        submitLabel={t("submit")}
        onSubmit={add}
      />
    </div>
  );
}

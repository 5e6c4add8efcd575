import { type Comment, personRef } from "@taskloom/shared";
import { Ellipsis, Pencil, Trash2 } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import type { MarkdownFieldHandle } from "@/features/editor/markdown-field.tsx";
import { Markdown } from "@/features/markdown/markdown.tsx";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { draftKey, dropDraft, readDraft } from "@/features/tasks/draft-store.ts";
import { leaveField } from "@/features/tasks/panel/focus.ts";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { Menu } from "@/ui/menu.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { CommentForm } from "./comment-form.tsx";

/** A longer comment, such as a pasted log, is parsed and laid out in full only on request. */
const FOLD_AT = 4_000;

/** The start of a text, never cut through a character. */
function opening(body: string): string {
  return `${body.slice(0, FOLD_AT / 4).replace(/\p{Surrogate}$/u, "")}…`;
}

function CommentText({
  body,
  onTick,
}: {
  body: string;
  onTick: ((body: string) => void) | undefined;
}) {
  const t = useTranslations("comments");
  const [unfolded, setUnfolded] = useState(false);
  if (unfolded || body.length <= FOLD_AT) return <Markdown source={body} onTick={onTick} />;
  return (
    <>
      <Markdown source={opening(body)} />
      <Button size="sm" className="mt-2" onClick={() => setUnfolded(true)}>
        {t("whole")}
      </Button>
    </>
  );
}

/** One comment, with who wrote it and when. Its author can edit it, and an admin too can delete it. */
export function CommentCard({ task, comment }: { task: ShownTask; comment: Comment }) {
  const t = useTranslations("comments");
  const ui = useTranslations("ui");
  const commands = useCommands();
  const { me } = useWorkspace();
  const name = useLookups().person(comment.author)?.name ?? comment.author;
  const canWrite = useCan("comment.write") && task.trashedAt === null;
  const canEdit = canWrite && comment.author === personRef(me);
  const canDelete = (useCan("comment.moderate") && canWrite) || canEdit;

  const draft = `comment/${comment.id}`;
  const key = draftKey(me, task, draft);
  const card = useRef<HTMLElement>(null);
  const field = useRef<MarkdownFieldHandle>(null);
  const [mode, setMode] = useState<"read" | "resume" | "edit" | "delete">(
    readDraft(key) ? "resume" : "read",
  );
  const isEditing = canEdit && (mode === "edit" || mode === "resume");
  useEffect(() => {
    if (mode === "edit") field.current?.focus();
  }, [mode]);

  function finish() {
    dropDraft(key);
    if (card.current) leaveField(card.current);
    setMode("read");
  }

  function save(body: string) {
    if (body !== comment.body) commands.editComment(task, comment.id, body);
  }

  return (
    <article
      ref={card}
      aria-label={t("by", { name })}
      className="group my-1.5 rounded-lg border bg-raised px-3 py-2.5 shadow-card has-[[name=body]:focus]:border-accent-fg"
    >
      <div className="mb-1.5 flex items-center gap-2">
        <Avatar name={name} />
        <span className="truncate font-medium">{name}</span>
        <RelativeTime at={comment.createdAt} className="shrink-0 text-xs text-muted" />
        {comment.editedAt !== null && (
          <span className="shrink-0 text-xs text-muted">{t("edited")}</span>
        )}
        {canDelete && !isEditing && (
          <Menu
            align="end"
            label={t("actions")}
            items={[
              canEdit && { label: t("edit"), icon: <Pencil />, onSelect: () => setMode("edit") },
              {
                label: t("delete"),
                icon: <Trash2 />,
                danger: true,
                onSelect: () => setMode("delete"),
              },
            ]}
            trigger={
              <IconButton
                label={t("actions")}
                className="-my-1 -mr-1.5 ml-auto opacity-0 group-hover:opacity-100 focus-visible:opacity-100 aria-expanded:opacity-100 pointer-coarse:opacity-100"
              >
                <Ellipsis />
              </IconButton>
            }
          />
        )}
      </div>
      {isEditing ? (
        <CommentForm
          ref={field}
          task={task}
          draft={draft}
          saved={comment.body}
          label={t("editLabel")}
          submitLabel={t("save")}
          cancel={
            <Button size="sm" variant="ghost" onClick={finish}>
              {ui("cancel")}
            </Button>
          }
          onSubmit={(body) => {
            save(body);
            finish();
          }}
        />
      ) : (
        <CommentText body={comment.body} onTick={canEdit ? save : undefined} />
      )}
      <ConfirmDialog
        open={mode === "delete"}
        onOpenChange={() => setMode("read")}
        title={t("confirmTitle")}
        description={t("confirmText")}
        confirmLabel={t("delete")}
        onConfirm={() => {
          finish();
          commands.deleteComment(task, comment.id);
        }}
      />
    </article>
  );
}

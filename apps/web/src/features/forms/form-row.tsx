import type { Project, PublishedForm } from "@taskloom/shared";
import {
  Ellipsis,
  ExternalLink,
  Link,
  Lock,
  LockOpen,
  Pencil,
  Trash2,
  TriangleAlert,
} from "lucide-react";
import { useFormatter, useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { Badge } from "@/ui/badge.tsx";
import { copyText } from "@/ui/clipboard.ts";
import { IconButton } from "@/ui/icon-button.tsx";
import { Menu } from "@/ui/menu.tsx";
import { toast } from "@/ui/toast.ts";
import { forgottenFields } from "./asked-fields.ts";
import { useFormChange } from "./use-form-change.ts";

interface FormRowProps {
  project: Project;
  form: PublishedForm;
  onEdit: () => void;
  onDelete: () => void;
}

/** One intake form in a project's settings. */
export function FormRow({ project, form, onEdit, onDelete }: FormRowProps) {
  const t = useTranslations("forms");
  const format = useFormatter();
  const change = useFormChange();
  const { name, open } = form;
  const path = `/forms/${form.token ?? ""}`;
  const status = project.statuses.find(({ key }) => key === form.status)?.name ?? form.status;
  const forgotten = forgottenFields(project.fields, form.fields, form.status).map(
    (field) => field.name,
  );

  async function copy() {
    if (await copyText(location.origin + path)) toast(t("copied"));
  }

  async function toggle() {
    try {
      await change((api) => api.forms.update.mutate({ form: form.id, open: !open }));
    } catch (error) {
      toast.error(failureOf(error).message);
    }
  }

  return (
    <li className="py-2 pr-2 pl-3.5">
      <div className="flex items-center gap-0.5">
        <div className="min-w-0 flex-1">
          <p className="truncate font-medium">{name}</p>
          <p className="truncate text-xs text-muted">
            {t("summary", { count: form.fields.length, status })}
          </p>
        </div>
        <Badge color={open ? "green" : "gray"} className="mx-1.5 shrink-0">
          {t(open ? "open" : "closed")}
        </Badge>
        <IconButton label={t("copy", { name })} onClick={() => void copy()}>
          <Link />
        </IconButton>
        <IconButton label={t("view", { name })} href={path} target="_blank" prefetch={false}>
          <ExternalLink />
        </IconButton>
        <IconButton label={t("edit", { name })} onClick={onEdit}>
          <Pencil />
        </IconButton>
        <Menu
          label={t("actions", { name })}
          align="end"
          items={[
            {
              label: t(open ? "close" : "reopen"),
              icon: open ? <Lock /> : <LockOpen />,
              onSelect: () => void toggle(),
            },
            { label: t("delete"), icon: <Trash2 />, danger: true, onSelect: onDelete },
          ]}
          trigger={
            <IconButton label={t("actions", { name })}>
              <Ellipsis />
            </IconButton>
          }
        />
      </div>
      {forgotten.length > 0 && (
        <p className="mt-1.5 flex gap-1.5 text-xs wrap-anywhere">
          <TriangleAlert className="mt-px size-3.5 text-orange" />
          {t("forgotten", { count: forgotten.length, fields: format.list(forgotten) })}
        </p>
      )}
    </li>
  );
}

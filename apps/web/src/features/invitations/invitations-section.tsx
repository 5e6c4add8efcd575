import { canManageRole, type Invitation } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { type Column, Table } from "@/ui/table.tsx";
import { toast } from "@/ui/toast.ts";

/** The invitations that can still be used, each with a way to revoke it. */
export function InvitationsSection() {
  const t = useTranslations("invitations");
  const roles = useTranslations("members.roles");
  const { role: myRole } = useWorkspace();
  const { data, error, refetch } = trpc.invitations.list.useQuery();
  const [revoking, setRevoking] = useState<Invitation>();
  const revoke = trpc.invitations.revoke.useMutation({
    async onSuccess() {
      await refetch();
      toast(t("revoke.done"));
    },
  });

  const columns: Column<Invitation>[] = [
    {
      header: t("columns.for"),
      cell: ({ email }) => <div className="truncate">{email ?? t("anyone")}</div>,
    },
    { header: t("columns.role"), className: "w-22", cell: ({ role }) => roles(role) },
    {
      header: t("columns.expires"),
      className: "w-22 max-sm:hidden",
      cell: ({ expiresAt }) => (
        <RelativeTime at={expiresAt} className="whitespace-nowrap text-muted" />
      ),
    },
    {
      header: t("columns.actions"),
      hideHeader: true,
      className: "w-17",
      cell: (invitation) =>
        canManageRole(myRole, invitation.role) && (
          <Button variant="ghost" size="sm" onClick={() => setRevoking(invitation)}>
            {t("revoke.action")}
          </Button>
        ),
    },
  ];

  return (
    <SettingsSection title={t("title")} description={t("description")}>
      {!data &&
        (error ? <ErrorState error={error} onRetry={refetch} /> : <SkeletonRows count={1} />)}
      {data?.length === 0 && (
        <p className="rounded-lg border border-dashed border-line-strong py-5 text-center text-muted">
          {t("none")}
        </p>
      )}
      {data && data.length > 0 && (
        <Table label={t("title")} rows={data} getKey={({ id }) => id} columns={columns} />
      )}
      {revoking && (
        <ConfirmDialog
          open
          onOpenChange={() => setRevoking(undefined)}
          title={t("revoke.title")}
          description={t("revoke.description")}
          confirmLabel={t("revoke.action")}
          onConfirm={() => revoke.mutateAsync({ invitation: revoking.id })}
        />
      )}
    </SettingsSection>
  );
}

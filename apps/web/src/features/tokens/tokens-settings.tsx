"use client";

import { REFERENCE_PATH, type Token } from "@taskloom/shared";
import { BookOpen, KeyRound } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { SettingsBody, SettingsSection } from "@/ui/settings-section.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { type Column, Table } from "@/ui/table.tsx";
import { toast } from "@/ui/toast.ts";
import { NewTokenButton } from "./new-token-button.tsx";

/** The reader's own API tokens for this workspace. */
export function TokensSettings() {
  const t = useTranslations("tokens");
  const { data, error, refetch } = trpc.tokens.list.useQuery();
  const [revoking, setRevoking] = useState<Token>();
  const revoke = trpc.tokens.revoke.useMutation({
    async onSuccess() {
      await refetch();
      toast(t("revoke.done"));
    },
  });

  const columns: Column<Token>[] = [
    {
      header: t("columns.name"),
      cell: ({ name, hint }) => (
        <>
          <div className="truncate font-medium" title={name}>
            {name}
          </div>
          <div className="font-mono text-xs text-muted">…{hint}</div>
        </>
      ),
    },
    {
      header: t("columns.access"),
      className: "w-30",
      cell: ({ readOnly }) => t(readOnly ? "readOnly" : "readWrite"),
    },
    {
      header: t("columns.created"),
      className: "w-30 text-muted max-lg:hidden",
      cell: ({ createdAt }) => <RelativeTime at={createdAt} />,
    },
    {
      header: t("columns.lastUsed"),
      className: "w-30 text-muted max-sm:hidden",
      cell: ({ lastUsedAt }) => (lastUsedAt ? <RelativeTime at={lastUsedAt} /> : t("never")),
    },
    {
      header: t("columns.actions"),
      hideHeader: true,
      className: "w-17",
      cell: (token) => (
        <Button
          variant="ghost"
          size="sm"
          aria-label={t("revoke.named", { name: token.name })}
          onClick={() => setRevoking(token)}
        >
          {t("revoke.action")}
        </Button>
      ),
    },
  ];

  return (
    <SettingsBody>
      <SettingsSection
        title={t("title")}
        description={t("description")}
        action={<NewTokenButton />}
      >
        {!data &&
          (error ? <ErrorState error={error} onRetry={refetch} /> : <SkeletonRows count={2} />)}
        {data?.length === 0 && (
          <EmptyState icon={<KeyRound />} title={t("none")} description={t("noneHint")} />
        )}
        {data && data.length > 0 && (
          <Table label={t("title")} rows={data} getKey={({ id }) => id} columns={columns} />
        )}
      </SettingsSection>
      <SettingsSection
        title={t("reference.title")}
        description={t("reference.description")}
        action={
          <Button href={REFERENCE_PATH} prefetch={false} target="_blank">
            <BookOpen />
            {t("reference.open")}
          </Button>
        }
      />
      {revoking && (
        <ConfirmDialog
          open
          onOpenChange={() => setRevoking(undefined)}
          title={t("revoke.title", { name: revoking.name })}
          description={t("revoke.description")}
          confirmLabel={t("revoke.action")}
          onConfirm={() => revoke.mutateAsync({ token: revoking.id })}
        />
      )}
    </SettingsBody>
  );
}

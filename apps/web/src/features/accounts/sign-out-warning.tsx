import { useTranslations } from "use-intl";
import { create } from "zustand";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";

/** A sign-out that waits for an answer, since it would clear `count` edits and drafts. */
export const useSignOutWarning = create<{
  warning: { count: number; signOut: () => Promise<void> } | undefined;
}>(() => ({ warning: undefined }));

/** Asks before a sign-out clears what is not sent. It outlives the menu that began it. */
export function SignOutWarning() {
  const t = useTranslations("sync.signOut");
  const warning = useSignOutWarning((state) => state.warning);
  if (!warning) return null;
  return (
    <ConfirmDialog
      open
      onOpenChange={() => useSignOutWarning.setState({ warning: undefined })}
      title={t("title")}
      description={t("description", { count: warning.count })}
      confirmLabel={t("confirm")}
      onConfirm={warning.signOut}
    />
  );
}

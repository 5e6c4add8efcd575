"use client";

import { NotificationKind } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Checkbox } from "@/ui/checkbox.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { SettingsBody, SettingsSection } from "@/ui/settings-section.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { toast } from "@/ui/toast.ts";

function Kinds({ stored }: { stored: NotificationKind[] }) {
  const t = useTranslations("inbox.mail");
  const utils = trpc.useUtils();
  // The last choice made here, until the server has it.
  const [chosen, setChosen] = useState<NotificationKind[]>();
  const { mutate } = trpc.inbox.updateSettings.useMutation({
    // One after another, so that the last choice is the one that stays.
    scope: { id: "mail settings" },
    onSuccess: (settings) => utils.inbox.settings.setData(undefined, settings),
    onError: (error) => toast.error(failureOf(error).message),
  });
  const kinds = chosen ?? stored;

  function choose(mail: NotificationKind[]) {
    setChosen(mail);
    mutate({ mail }, { onSettled: () => setChosen(undefined) });
  }

  return (
    <div className="divide-y rounded-lg border">
      {NotificationKind.options.map((kind) => (
        <Checkbox
          key={kind}
          label={t(kind)}
          className="px-3.5 py-3"
          value={kinds.includes(kind)}
          onChange={(on) => choose(on ? [...kinds, kind] : kinds.filter((each) => each !== kind))}
        />
      ))}
    </div>
  );
}

/** Which notifications the reader also gets by mail. */
export function MailSettings() {
  const t = useTranslations("inbox.mail");
  const { me } = useWorkspace();
  const settings = trpc.inbox.settings.useQuery();
  const sendsMail = trpc.accounts.sendsMail.useQuery();
  const failed = [settings, sendsMail].find(({ error }) => error);
  const isOff = sendsMail.data === false;

  return (
    <SettingsBody>
      <SettingsSection
        title={t("title")}
        description={isOff ? t("off") : t("description", { email: me.email ?? "" })}
      >
        {settings.data && sendsMail.data ? (
          <Kinds stored={settings.data.mail} />
        ) : failed ? (
          <ErrorState error={failed.error} onRetry={failed.refetch} />
        ) : (
          !isOff && <SkeletonRows />
        )}
      </SettingsSection>
    </SettingsBody>
  );
}

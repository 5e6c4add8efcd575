"use client";

import { useTranslations } from "use-intl";
import { InvitationsSection } from "@/features/invitations/invitations-section.tsx";
import { InviteButton } from "@/features/invitations/invite-button.tsx";
import { Can } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { SettingsBody, SettingsSection } from "@/ui/settings-section.tsx";
import { MemberList } from "./member-list.tsx";
import { UnmatchedSection } from "./unmatched-section.tsx";

/** Who is in the workspace and, for those who manage it, who has been invited. */
export function MembersSettings() {
  const t = useTranslations("members");
  const count = useWorkspace().people.filter(({ role }) => role !== null).length;
  return (
    <SettingsBody>
      <SettingsSection
        title={t("title")}
        description={t("description", { count })}
        action={
          <Can permission="member.manage">
            <InviteButton />
          </Can>
        }
      >
        <MemberList />
      </SettingsSection>
      <Can permission="member.manage">
        <InvitationsSection />
      </Can>
      <UnmatchedSection />
    </SettingsBody>
  );
}

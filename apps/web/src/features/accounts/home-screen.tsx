"use client";

import type { Visitor } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { usePreferences } from "@/features/preferences/preferences-store.ts";
import { Redirect } from "@/features/shell/redirect.tsx";
import { Button } from "@/ui/button.tsx";
import { AccountPage } from "./account-page.tsx";
import { AwaitingSetup } from "./awaiting-setup.tsx";
import { useSignOut } from "./use-sign-out.ts";
import { VisitorGate } from "./visitor-gate.tsx";

function Home({ visitor }: { visitor: Visitor }) {
  const t = useTranslations();
  const last = usePreferences((state) => state.lastWorkspace);
  const signOut = useSignOut(visitor.state === "signed_in" ? visitor.user.email : null);
  if (visitor.state === "awaiting_setup") return <AwaitingSetup />;
  if (visitor.state === "signed_out") return <Redirect to="/sign-in" />;

  const workspace = visitor.workspaces.find(({ slug }) => slug === last) ?? visitor.workspaces[0];
  if (workspace) return <Redirect to={`/${workspace.slug}`} />;
  return (
    <AccountPage
      title={t("workspaces.none.title")}
      description={t("workspaces.none.description", { email: visitor.user.email })}
      footer={
        <>
          {visitor.canCreateWorkspace && (
            <Button variant="primary" href="/new-workspace">
              {t("workspaces.new")}
            </Button>
          )}
          <Button onClick={signOut}>{t("accounts.signOut")}</Button>
        </>
      }
    />
  );
}

/** Sends each visitor to where they belong. */
export function HomeScreen() {
  const last = usePreferences((state) => state.lastWorkspace);
  const { failureReason } = trpc.accounts.visitor.useQuery();
  // Offline, the last workspace opens with what was seen of it.
  if (last && failureReason && failureOf(failureReason).code === "unavailable") {
    return <Redirect to={`/${last}`} />;
  }
  return <VisitorGate>{(visitor) => <Home visitor={visitor} />}</VisitorGate>;
}

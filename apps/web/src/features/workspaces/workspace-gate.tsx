import { SearchX } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { signInPath } from "@/features/accounts/next-path.ts";
import { usePreferences } from "@/features/preferences/preferences-store.ts";
import { Redirect } from "@/features/shell/redirect.tsx";
import { useRecall } from "@/features/sync/seen/use-recall.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { StandalonePage } from "@/ui/standalone-page.tsx";
import { useAccessWatch } from "./use-access-watch.ts";
import { WorkspaceContext } from "./use-workspace.ts";

/** Loads the workspace for `useWorkspace`, or shows why it cannot be entered. */
export function WorkspaceGate({
  slug: asked,
  fallback,
  children,
}: {
  slug: string;
  fallback: ReactNode;
  children: ReactNode;
}) {
  const t = useTranslations();
  const { data, error, refetch } = trpc.workspaces.current.useQuery();
  useAccessWatch();
  useRecall(asked);

  const slug = data?.workspace.slug;
  const remember = usePreferences((state) => state.rememberWorkspace);
  useEffect(() => {
    if (slug !== undefined) remember(slug);
  }, [slug, remember]);

  const code = error && failureOf(error).code;
  if (code === "unauthorized") return <Redirect to={signInPath(location)} />;
  if (code === "not_found" || code === "forbidden" || code === "invalid") {
    return (
      <StandalonePage title={t("workspaces.noAccess.title")}>
        <EmptyState
          icon={<SearchX />}
          title={t("workspaces.noAccess.title")}
          description={t("workspaces.noAccess.description")}
          action={<Button href="/">{t("workspaces.noAccess.action")}</Button>}
        />
      </StandalonePage>
    );
  }
  // A refresh that fails for any other reason leaves what was loaded on screen.
  if (data) return <WorkspaceContext value={data}>{children}</WorkspaceContext>;
  if (!error) return fallback;
  return (
    <StandalonePage title={t("ui.errorTitle")}>
      <ErrorState error={error} onRetry={refetch} />
    </StandalonePage>
  );
}

import type { Visitor } from "@taskloom/shared";
import { type ReactNode, useEffect } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { keepSeenFor } from "@/features/sync/seen/seen-store.ts";
import { ErrorState } from "@/ui/error-state.tsx";
import { StandalonePage } from "@/ui/standalone-page.tsx";

/** Waits to learn who is at this browser, then renders for them. */
export function VisitorGate({ children }: { children: (visitor: Visitor) => ReactNode }) {
  const t = useTranslations("ui");
  const { data, error, refetch } = trpc.accounts.visitor.useQuery();
  useEffect(() => {
    if (data) void keepSeenFor(data.state === "signed_in" ? data.user.email : undefined);
  }, [data]);
  if (data) return children(data);
  return (
    <StandalonePage title={t(error ? "errorTitle" : "loading")}>
      {error && <ErrorState error={error} onRetry={refetch} />}
    </StandalonePage>
  );
}

"use client";

import { CircleCheck, Lock, SearchX } from "lucide-react";
import Image from "next/image";
import { useParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useTranslations } from "use-intl";
import { failureOf, isRefusal } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { LanguageSwitch } from "@/features/preferences/language-switch.tsx";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { PageTitle } from "@/ui/page-title.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { IntakeQuestions } from "./intake-questions.tsx";

function Card({
  title,
  heading,
  children,
}: {
  title: string;
  heading?: ReactNode;
  children: ReactNode;
}) {
  return (
    <main className="flex flex-col rounded-xl border border-t-4 border-t-accent bg-surface p-5 shadow-card sm:p-8">
      <PageTitle title={title} />
      {heading ?? <h1 className="sr-only">{title}</h1>}
      {children}
    </main>
  );
}

function Intake() {
  const t = useTranslations("forms.intake");
  const { token } = useParams<{ token: string }>();
  const [sent, setSent] = useState(false);
  // No stream tells this page of a change. A reload that fails keeps the data, and so the answers.
  const shown = trpc.forms.show.useQuery({ token }, { refetchOnWindowFocus: true });

  if (shown.isPending)
    return (
      <Card title={t("form")}>
        <SkeletonRows />
      </Card>
    );

  if (!shown.data) {
    const state = failureOf(shown.error).code === "forbidden" ? "closed" : "unknown";
    return (
      <Card title={t("form")}>
        {isRefusal(shown.error) ? (
          <EmptyState
            icon={state === "closed" ? <Lock /> : <SearchX />}
            title={t(state)}
            description={t(`${state}Hint`)}
          />
        ) : (
          <ErrorState error={shown.error} onRetry={shown.refetch} />
        )}
      </Card>
    );
  }

  const { name, intro } = shown.data;
  const heading = (
    <div className="mb-6">
      <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">{name}</h1>
      {intro !== "" && !sent && (
        <p className="mt-2 text-base wrap-anywhere whitespace-pre-wrap text-muted">{intro}</p>
      )}
    </div>
  );

  return (
    <Card title={name} heading={heading}>
      {sent ? (
        <div role="status">
          <EmptyState
            icon={<CircleCheck className="text-green" />}
            title={t("thanks")}
            description={t("thanksHint")}
            action={
              <Button autoFocus onClick={() => setSent(false)}>
                {t("another")}
              </Button>
            }
          />
        </div>
      ) : (
        <IntakeQuestions
          token={token}
          asked={shown.data}
          reload={async () => (await shown.refetch()).data}
          onSent={() => setSent(true)}
        />
      )}
    </Card>
  );
}

/** The public page of an intake form. It knows nothing of the workspace but what the form says. */
export function IntakeScreen() {
  const t = useTranslations("forms.intake");
  return (
    <div className="mx-auto flex min-h-dvh max-w-2xl flex-col gap-4 px-3 py-4 sm:px-6 sm:py-14">
      <Intake />
      <footer className="flex items-center justify-between gap-3 px-1 text-xs text-muted">
        <span className="flex items-center gap-2">
          <Image src="/icon.svg" alt="" width={16} height={16} />
          {t("madeWith")}
        </span>
        <LanguageSwitch />
      </footer>
    </div>
  );
}

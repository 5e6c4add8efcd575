import { SsoProblem, type StartSso } from "@taskloom/shared";
import { KeyRound } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { Button } from "@/ui/button.tsx";
import { FormError } from "@/ui/form-error.tsx";

/** Why the sign-in that led to this page failed, if one did. */
export function useSsoProblem(): SsoProblem | undefined {
  return SsoProblem.safeParse(useSearchParams().get("sso")).data;
}

interface SsoButtonProps {
  /** The provider's name. */
  name: string;
  action: "continue" | "connect";
  start: Partial<StartSso>;
  problem?: SsoProblem | undefined;
}

/** Leaves for the provider's page. Above it stands what went wrong the last time. */
export function SsoButton({ name, action, start, problem }: SsoButtonProps) {
  const t = useTranslations("sso");
  const { mutate, isPending, error } = trpc.sso.start.useMutation({
    onSuccess: ({ url }) => location.assign(url),
  });
  const earlier = problem && t(`problems.${problem}`, { name });
  return (
    <div className="flex flex-col gap-4">
      <FormError message={error ? failureOf(error).message : earlier} />
      <Button pending={isPending} onClick={() => mutate(start)}>
        <KeyRound className="text-muted" />
        <span className="truncate">{t(action, { name })}</span>
      </Button>
    </div>
  );
}

/** The other way in, above a form that asks for a password. Nothing on a server with no provider. */
export function SsoChoice(start: Partial<StartSso>) {
  const t = useTranslations("sso");
  const name = trpc.sso.methods.useQuery().data?.provider;
  const problem = useSsoProblem();
  if (!name) return null;
  return (
    <>
      <SsoButton name={name} action="continue" start={start} problem={problem} />
      <p className="my-4 flex items-center gap-3 text-xs text-muted before:flex-1 before:border-t after:flex-1 after:border-t">
        {t("or")}
      </p>
    </>
  );
}

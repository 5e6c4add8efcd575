import { fold, type Person } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { Input } from "@/ui/input.tsx";
import { Picker } from "@/ui/picker.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { toast } from "@/ui/toast.ts";

const SHOWN = 20;

/** The people whom imports have kept by name. An admin says which member each of them is. */
export function UnmatchedSection() {
  const t = useTranslations("members");
  const { people } = useWorkspace();
  const canMatch = useCan("member.manage");
  const [search, setSearch] = useState("");
  const [pair, setPair] = useState<Record<"person" | "member", Person>>();
  const utils = trpc.useUtils();
  const match = trpc.members.match.useMutation({
    onSuccess: () => utils.workspaces.current.invalidate(),
  });

  const unmatched = people.filter(({ hasAccount, matchedTo }) => !hasAccount && !matchedTo);
  if (unmatched.length === 0) return null;
  const members = people.filter(({ role }) => role !== null);
  const found = unmatched.filter(({ name, email }) =>
    fold(`${name} ${email ?? ""}`).includes(fold(search.trim())),
  );
  const names = pair && { name: pair.person.name, member: pair.member.name };

  return (
    <SettingsSection title={t("match.title")} description={t("match.description")}>
      {(unmatched.length > SHOWN || search !== "") && (
        <Input
          type="search"
          aria-label={t("search")}
          placeholder={t("search")}
          className="sm:max-w-72"
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <ul className="divide-y border-y empty:hidden">
        {found.slice(0, SHOWN).map((person) => (
          <li key={person.id} className="flex min-h-11 items-center gap-2.5 py-1.5">
            <Avatar name={person.name} size="md" />
            <div className="min-w-0 flex-1">
              <p className="truncate font-medium">{person.name}</p>
              <p className="truncate text-xs text-muted">{person.email}</p>
            </div>
            {canMatch && (
              <Picker<Person>
                label={t("match.to")}
                align="end"
                trigger={<Button size="sm">{t("match.to")}</Button>}
                items={members}
                getKey={({ id }) => id}
                getLabel={({ name }) => name}
                getKeywords={({ email }) => email ?? ""}
                getIcon={({ name }) => <Avatar name={name} />}
                value={undefined}
                onChange={(member) => setPair({ person, member })}
              />
            )}
          </li>
        ))}
      </ul>
      {Math.min(found.length, SHOWN) < unmatched.length && (
        <p role="status" className="text-xs text-muted">
          {t("match.some", { shown: Math.min(found.length, SHOWN), total: unmatched.length })}
        </p>
      )}
      {names && (
        <ConfirmDialog
          open
          danger={false}
          onOpenChange={() => setPair(undefined)}
          title={t("match.question", names)}
          description={t("match.effect", { member: pair.member.email ?? names.member })}
          confirmLabel={t("match.confirm")}
          onConfirm={async () => {
            await match.mutateAsync({ person: pair.person.id, member: pair.member.id });
            toast(t("match.done", names));
          }}
        />
      )}
    </SettingsSection>
  );
}

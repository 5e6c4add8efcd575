import { canManageRole, type Person, Role } from "@taskloom/shared";
import { ChevronDown } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { Menu } from "@/ui/menu.tsx";
import { toast } from "@/ui/toast.ts";
import { useIsLastOwner } from "./use-is-last-owner.ts";

/** A member's role: a menu for those who may change it, and plain text for the others. */
export function MemberRole({ person, role }: { person: Person; role: Role }) {
  const t = useTranslations("members");
  const { me, role: myRole } = useWorkspace();
  const isLastOwner = useIsLastOwner();
  const [steppingDownTo, setSteppingDownTo] = useState<Role>();
  const utils = trpc.useUtils();
  const change = trpc.members.changeRole.useMutation({
    async onSuccess(_, input) {
      await Promise.all([utils.members.invalidate(), utils.workspaces.current.invalidate()]);
      toast(t("roleChanged", { name: person.name, role: t(`roles.${input.role}`) }));
    },
  });

  const isMe = person.id === me.id;
  const shown = change.isPending ? change.variables.role : role;
  if (!canManageRole(myRole, role) || (isMe && isLastOwner)) return t(`roles.${role}`);

  function choose(next: Role) {
    if (next === shown) return;
    if (isMe) setSteppingDownTo(next);
    else
      change.mutate(
        { person: person.id, role: next },
        { onError: (error) => toast.error(failureOf(error).message) },
      );
  }

  return (
    <>
      <Menu
        label={t("columns.role")}
        trigger={
          <Button
            variant="ghost"
            size="sm"
            className="-ml-2 font-normal! text-fg!"
            aria-label={t("roleOf", { name: person.name, role: t(`roles.${shown}`) })}
          >
            {t(`roles.${shown}`)}
            <ChevronDown className="size-3.5 text-faint" />
          </Button>
        }
        items={Role.options.map(
          (option) =>
            canManageRole(myRole, option) && {
              label: t(`roles.${option}`),
              checked: option === shown,
              onSelect: () => choose(option),
            },
        )}
      />
      {steppingDownTo && (
        <ConfirmDialog
          open
          onOpenChange={() => setSteppingDownTo(undefined)}
          title={t("stepDown.title", { role: t(`roles.${steppingDownTo}`) })}
          description={t("stepDown.description")}
          confirmLabel={t("stepDown.confirm")}
          onConfirm={() => change.mutateAsync({ person: person.id, role: steppingDownTo })}
        />
      )}
    </>
  );
}

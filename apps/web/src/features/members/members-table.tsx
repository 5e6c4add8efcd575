import { canManageRole, type ListMembers, type Person } from "@taskloom/shared";
import { UserRoundMinus } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { Badge } from "@/ui/badge.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { type Column, type Sort, Table } from "@/ui/table.tsx";
import { toast } from "@/ui/toast.ts";
import { MemberRole } from "./member-role.tsx";

/** An order that the server can list members in. */
export type MemberSort = Sort<ListMembers["sort"]>;

interface MembersTableProps {
  members: readonly Person[];
  sort: MemberSort;
  onSortChange: (sort: MemberSort) => void;
}

/** One page of members, with the controls that the reader's role allows. */
export function MembersTable({ members, sort, onSortChange }: MembersTableProps) {
  const t = useTranslations("members");
  const { me, role: myRole } = useWorkspace();
  const [removing, setRemoving] = useState<Person>();
  const utils = trpc.useUtils();
  const remove = trpc.members.remove.useMutation({ onSuccess: () => utils.members.invalidate() });

  const columns: Column<Person, MemberSort["key"]>[] = [
    {
      header: t("columns.name"),
      sortKey: "name",
      cell: ({ id, name, email }) => (
        <div className="flex items-center gap-2.5">
          <Avatar name={name} size="md" />
          <div className="min-w-0">
            <div className="truncate font-medium" title={name}>
              {name}
            </div>
            <div className="truncate text-xs text-muted lg:hidden">{email}</div>
          </div>
          {id === me.id && <Badge className="shrink-0">{t("you")}</Badge>}
        </div>
      ),
    },
    {
      header: t("columns.email"),
      sortKey: "email",
      className: "max-lg:hidden",
      cell: ({ email }) => (
        <div className="truncate text-muted" title={email ?? undefined}>
          {email}
        </div>
      ),
    },
    {
      header: t("columns.role"),
      sortKey: "role",
      className: "w-22",
      cell: (person) => person.role && <MemberRole person={person} role={person.role} />,
    },
    {
      header: t("columns.joined"),
      sortKey: "joinedAt",
      className: "w-30 max-sm:hidden",
      cell: ({ joinedAt }) => <RelativeTime at={joinedAt} className="text-muted" />,
    },
    {
      header: t("columns.actions"),
      hideHeader: true,
      className: "w-9",
      cell: (person) =>
        person.id !== me.id &&
        person.role &&
        canManageRole(myRole, person.role) && (
          <IconButton
            label={t("remove.action", { name: person.name })}
            onClick={() => setRemoving(person)}
          >
            <UserRoundMinus />
          </IconButton>
        ),
    },
  ];

  return (
    <>
      <Table
        label={t("title")}
        rows={members}
        getKey={({ id }) => id}
        columns={columns}
        sort={sort}
        onSortChange={onSortChange}
      />
      {removing && (
        <ConfirmDialog
          open
          onOpenChange={() => setRemoving(undefined)}
          title={t("remove.title", { name: removing.name })}
          description={t("remove.description")}
          confirmLabel={t("remove.confirm")}
          onConfirm={async () => {
            await remove.mutateAsync({ person: removing.id });
            toast(t("remove.done", { name: removing.name }));
          }}
        />
      )}
    </>
  );
}

import { ChevronsUpDown, Plus } from "lucide-react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { Menu } from "@/ui/menu.tsx";
import { useWorkspace } from "./use-workspace.ts";

/** The name of the open workspace, and the way to the reader's others. */
export function WorkspaceSwitcher() {
  const t = useTranslations("workspaces");
  const { workspace } = useWorkspace();
  const { data } = trpc.accounts.visitor.useQuery();
  const account = data?.state === "signed_in" ? data : undefined;
  const others = account?.workspaces.filter(({ id }) => id !== workspace.id) ?? [];
  const canCreate = account?.canCreateWorkspace === true;

  return (
    <Menu
      label={t("switch")}
      trigger={
        <button
          type="button"
          aria-label={t("switchFrom", { name: workspace.name })}
          className="flex h-8 min-w-0 items-center gap-2 rounded-md px-1.5 font-semibold hover:bg-hover aria-expanded:bg-hover"
        >
          <Avatar name={workspace.name} square />
          <span className="truncate">{workspace.name}</span>
          <ChevronsUpDown className="size-3 text-faint" />
        </button>
      }
      items={[
        ...[workspace, ...others].map(({ id, name, slug }) => ({
          label: name,
          icon: <Avatar name={name} square />,
          href: `/${slug}`,
          checked: id === workspace.id,
        })),
        canCreate && "separator",
        canCreate && { label: t("new"), icon: <Plus className="mx-0.5" />, href: "/new-workspace" },
      ]}
    />
  );
}

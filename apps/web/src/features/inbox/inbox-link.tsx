import { Inbox } from "lucide-react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { SidebarLink } from "@/features/shell/sidebar-link.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { useMailLanguage } from "./use-mail-language.ts";

const LARGEST = 99;

/** The sidebar's way to the inbox, with how much of it is unread. */
export function InboxLink() {
  const t = useTranslations("inbox");
  const { workspace } = useWorkspace();
  const count = trpc.inbox.count.useQuery().data?.unread ?? 0;
  useMailLanguage();
  return (
    <SidebarLink href={`/${workspace.slug}/inbox`} icon={<Inbox />} label={t("title")}>
      {count > 0 && (
        <span
          role="img"
          aria-label={t("unreadCount", { count })}
          className="ml-auto min-w-4.5 rounded-full bg-accent px-1 text-center text-2xs/4.5 font-semibold text-white tabular-nums"
        >
          {count > LARGEST ? `${LARGEST}+` : count}
        </span>
      )}
    </SidebarLink>
  );
}

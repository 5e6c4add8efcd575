import { Languages, LogOut, UserRound } from "lucide-react";
import { useTranslations } from "use-intl";
import { useSignOut } from "@/features/accounts/use-sign-out.ts";
import { useLanguageChoice } from "@/features/preferences/use-language-choice.ts";
import { useThemeChoice } from "@/features/preferences/use-theme-choice.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { Menu } from "@/ui/menu.tsx";

/** Who is signed in, with their profile, theme, language and sign-out. */
export function AccountMenu() {
  const t = useTranslations();
  const { workspace, me } = useWorkspace();
  const theme = useThemeChoice();
  const language = useLanguageChoice();
  const signOut = useSignOut(me.email);

  return (
    <Menu
      label={t("shell.account")}
      side="top"
      trigger={
        <button
          type="button"
          aria-label={t("shell.accountOf", { name: me.name })}
          className="flex h-8 min-w-0 items-center gap-1.5 rounded-md px-1.5 font-medium hover:bg-hover aria-expanded:bg-hover pointer-coarse:h-10"
        >
          <Avatar name={me.name} />
          <span className="truncate">{me.name}</span>
        </button>
      }
      items={[
        {
          label: t("shell.settings.profile"),
          icon: <UserRound />,
          href: `/${workspace.slug}/settings/profile`,
        },
        "separator",
        ...theme.options.map(({ value, label, icon }) => ({
          label: t("shell.themeOption", { theme: label }),
          icon,
          checked: value === theme.value,
          onSelect: () => theme.onChange(value),
        })),
        "separator",
        ...language.languages.map(({ value, label }) => ({
          label,
          icon: <Languages />,
          checked: value === language.spoken,
          onSelect: () => language.onChange(value),
        })),
        "separator",
        { label: t("accounts.signOut"), icon: <LogOut />, onSelect: signOut },
      ]}
    />
  );
}

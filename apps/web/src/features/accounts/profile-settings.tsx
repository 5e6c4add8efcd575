"use client";

import { ChangePassword, LIMITS, UpdateProfile } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { changingAccess } from "@/api/gate-link.ts";
import { trpc } from "@/api/trpc.ts";
import { AppearanceSection } from "@/features/preferences/appearance-section.tsx";
import { LanguageSection } from "@/features/preferences/language-section.tsx";
import { SignInSections } from "@/features/sso/sign-in-sections.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Input } from "@/ui/input.tsx";
import { SettingsBody, SettingsSection } from "@/ui/settings-section.tsx";
import { toast } from "@/ui/toast.ts";

function ProfileSection() {
  const t = useTranslations();
  const { me } = useWorkspace();
  const utils = trpc.useUtils();
  const update = trpc.accounts.updateProfile.useMutation();
  const form = useForm({
    schema: UpdateProfile,
    initial: { name: me.name },
    async onSubmit(input) {
      await update.mutateAsync(input);
      await utils.workspaces.current.invalidate();
      toast(t("accounts.profile.saved"));
    },
  });

  return (
    <SettingsSection
      title={t("accounts.profile.title")}
      description={t("accounts.profile.description")}
    >
      <form {...form.props} className="flex max-w-sm flex-col gap-4">
        <Field label={t("accounts.name")} error={form.errors.name}>
          <Input {...form.text("name")} autoComplete="name" />
        </Field>
        <Field label={t("accounts.email")} hint={t("accounts.profile.emailHint")}>
          <Input value={me.email ?? ""} readOnly />
        </Field>
        <FormError message={form.formError} />
        <Button type="submit" className="self-start" pending={form.submitting}>
          {t("ui.save")}
        </Button>
      </form>
    </SettingsSection>
  );
}

function PasswordSection() {
  const t = useTranslations("accounts");
  const { me } = useWorkspace();
  const change = trpc.accounts.changePassword.useMutation({ trpc: changingAccess("renews") });
  const form = useForm({
    schema: ChangePassword,
    initial: { currentPassword: "", newPassword: "" },
    async onSubmit(input) {
      await change.mutateAsync(input);
      form.reset();
      toast(t("changePassword.done"));
    },
  });

  return (
    <SettingsSection
      title={t("changePassword.title")}
      description={t("changePassword.description")}
    >
      <form {...form.props} className="flex max-w-sm flex-col gap-4">
        {/* Tells a password manager which entry to update. */}
        <input hidden readOnly autoComplete="username" value={me.email ?? ""} />
        <Field label={t("changePassword.current")} error={form.errors.currentPassword}>
          <Input
            {...form.text("currentPassword")}
            type="password"
            autoComplete="current-password"
          />
        </Field>
        <Field
          label={t("changePassword.new")}
          hint={t("passwordHint", { min: LIMITS.passwordMin })}
          error={form.errors.newPassword}
        >
          <Input {...form.text("newPassword")} type="password" autoComplete="new-password" />
        </Field>
        <FormError message={form.formError} />
        <Button type="submit" className="self-start" pending={form.submitting}>
          {t("changePassword.submit")}
        </Button>
      </form>
    </SettingsSection>
  );
}

/** The reader's own name, theme, language and password. */
export function ProfileSettings() {
  return (
    <SettingsBody>
      <ProfileSection />
      <AppearanceSection />
      <LanguageSection />
      <SignInSections password={<PasswordSection />} />
    </SettingsBody>
  );
}

export { MailSettings as default } from "@/features/inbox/mail-settings.tsx";

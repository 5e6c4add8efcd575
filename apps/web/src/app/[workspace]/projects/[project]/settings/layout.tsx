export { SettingsWords as default } from "@/i18n/settings-words.tsx";

export { ProfileSettings as default } from "@/features/accounts/profile-settings.tsx";

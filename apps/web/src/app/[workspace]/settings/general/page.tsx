export { GeneralSettings as default } from "@/features/workspaces/general-settings.tsx";

export { MembersSettings as default } from "@/features/members/members-settings.tsx";

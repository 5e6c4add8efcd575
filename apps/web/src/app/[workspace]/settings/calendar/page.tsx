export { FeedsSettings as default } from "@/features/calendar/feeds-settings.tsx";

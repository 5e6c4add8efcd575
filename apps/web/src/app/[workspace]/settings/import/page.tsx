export { ImportSettings as default } from "@/features/imports/import-settings.tsx";

export { ImportPages as default } from "@/features/imports/import-pages.tsx";

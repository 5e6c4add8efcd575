export { LabelsSettings as default } from "@/features/labels/labels-settings.tsx";

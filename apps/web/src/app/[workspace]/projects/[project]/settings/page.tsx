export { ProjectSettings as default } from "@/features/projects/project-settings.tsx";

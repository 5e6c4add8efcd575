export { WorkspaceHome as default } from "@/features/views/workspace-home.tsx";

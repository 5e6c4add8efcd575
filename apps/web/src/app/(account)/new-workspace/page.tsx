export { NewWorkspaceScreen as default } from "@/features/workspaces/new-workspace-screen.tsx";

export { WorkspaceInsights as default } from "@/features/insights/insights-screen.tsx";

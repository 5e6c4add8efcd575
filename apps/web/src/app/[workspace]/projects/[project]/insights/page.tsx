export { ProjectInsights as default } from "@/features/insights/insights-screen.tsx";

export { AllTasksScreen as default } from "@/features/views/all-tasks-screen.tsx";

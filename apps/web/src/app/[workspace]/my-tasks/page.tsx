export { MyTasksScreen as default } from "@/features/views/my-tasks-screen.tsx";

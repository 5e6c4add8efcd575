export { ProjectScreen as default } from "@/features/views/project-screen.tsx";

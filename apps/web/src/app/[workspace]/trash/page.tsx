export { TrashScreen as default } from "@/features/trash/trash-screen.tsx";

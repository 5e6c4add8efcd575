export { CycleScreen as default } from "@/features/cycles/cycle-screen.tsx";

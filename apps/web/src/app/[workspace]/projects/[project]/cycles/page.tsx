export { CyclesScreen as default } from "@/features/cycles/cycles-screen.tsx";

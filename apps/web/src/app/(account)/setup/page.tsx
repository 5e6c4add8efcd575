export { SetupScreen as default } from "@/features/accounts/setup-screen.tsx";

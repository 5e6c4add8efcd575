export { HomeScreen as default } from "@/features/accounts/home-screen.tsx";

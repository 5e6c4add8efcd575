export { SavedViewScreen as default } from "@/features/views/saved/saved-view-screen.tsx";

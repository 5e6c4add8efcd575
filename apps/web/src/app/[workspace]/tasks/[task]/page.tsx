export { ShortLink as default } from "@/features/tasks/short-link.tsx";

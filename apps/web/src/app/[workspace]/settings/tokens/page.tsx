export { TokensSettings as default } from "@/features/tokens/tokens-settings.tsx";

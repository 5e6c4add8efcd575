export { WebhooksSettings as default } from "@/features/webhooks/webhooks-settings.tsx";

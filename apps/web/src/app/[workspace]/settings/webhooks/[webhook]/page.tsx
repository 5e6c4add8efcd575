export { WebhookScreen as default } from "@/features/webhooks/webhook-screen.tsx";

export { createAuth, type Auth } from "./accounts/auth.ts";
export { createUser } from "./admin/create-user.ts";
export { resetPassword } from "./admin/reset-password.ts";
export { createFeed, type Feed } from "./events/feed.ts";
export { createApiHandler } from "./http/handler.ts";
export { isApiPath } from "./http/raw-routes.ts";
export { startJobs } from "./jobs/start-jobs.ts";
export type { AppRouter } from "./router.ts";
export { issueSetupToken } from "./setup/setup-token.ts";

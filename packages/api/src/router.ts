import { accountsRouter } from "./accounts/router.ts";
import { assistantRouter } from "./assistant/router.ts";
import { attachmentsRouter } from "./attachments/router.ts";
import { calendarRouter } from "./calendar/router.ts";
import { commentsRouter } from "./comments/router.ts";
import { router } from "./core/trpc.ts";
import { cyclesRouter } from "./cycles/router.ts";
import { eventsRouter } from "./events/router.ts";
import { fieldsRouter } from "./fields/router.ts";
import { formsRouter } from "./forms/router.ts";
import { importsRouter } from "./imports/router.ts";
import { insightsRouter } from "./insights/router.ts";
import { inboxRouter } from "./inbox/router.ts";
import { invitationsRouter } from "./invitations/router.ts";
import { labelsRouter } from "./labels/router.ts";
import { membersRouter } from "./members/router.ts";
import { projectsRouter } from "./projects/router.ts";
import { ssoRouter } from "./sso/router.ts";
import { statusesRouter } from "./statuses/router.ts";
import { linksRouter } from "./structure/router.ts";
import { tasksRouter } from "./tasks/router.ts";
import { tokensRouter } from "./tokens/router.ts";
import { trashRouter } from "./trash/router.ts";
import { viewsRouter } from "./views/router.ts";
import { webhooksRouter } from "./webhooks/router.ts";
import { workspacesRouter } from "./workspaces/router.ts";

/** The whole API. The browser calls it over tRPC; REST is a second door to the same procedures. */
export const appRouter = router({
  accounts: accountsRouter,
  assistant: assistantRouter,
  attachments: attachmentsRouter,
  calendar: calendarRouter,
  comments: commentsRouter,
  cycles: cyclesRouter,
  events: eventsRouter,
  fields: fieldsRouter,
  forms: formsRouter,
  imports: importsRouter,
  insights: insightsRouter,
  inbox: inboxRouter,
  invitations: invitationsRouter,
  labels: labelsRouter,
  members: membersRouter,
  projects: projectsRouter,
  sso: ssoRouter,
  statuses: statusesRouter,
  // tRPC's client has a private `links` of its own.
  taskLinks: linksRouter,
  tasks: tasksRouter,
  tokens: tokensRouter,
  trash: trashRouter,
  views: viewsRouter,
  webhooks: webhooksRouter,
  workspaces: workspacesRouter,
});

export type AppRouter = typeof appRouter;

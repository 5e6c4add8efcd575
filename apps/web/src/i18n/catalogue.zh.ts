import { messages as accounts } from "../features/accounts/messages.zh.ts";
import { messages as actions } from "../features/actions/messages.zh.ts";
import { messages as assistant } from "../features/assistant/messages.zh.ts";
import { messages as charts } from "../features/charts/messages.zh.ts";
import { messages as calendar } from "../features/calendar/messages.zh.ts";
import { messages as attachments } from "../features/attachments/messages.zh.ts";
import { messages as comments } from "../features/comments/messages.zh.ts";
import { messages as editor } from "../features/editor/messages.zh.ts";
import { messages as cycles } from "../features/cycles/messages.zh.ts";
import { messages as fields } from "../features/fields/messages.zh.ts";
import { messages as filters } from "../features/filters/messages.zh.ts";
import { messages as forms } from "../features/forms/messages.zh.ts";
import { messages as history } from "../features/history/messages.zh.ts";
import { messages as inbox } from "../features/inbox/messages.zh.ts";
import { messages as insights } from "../features/insights/messages.zh.ts";
import { messages as invitations } from "../features/invitations/messages.zh.ts";
import { messages as labels } from "../features/labels/messages.zh.ts";
import { messages as members } from "../features/members/messages.zh.ts";
import { messages as preferences } from "../features/preferences/messages.zh.ts";
import { messages as projects } from "../features/projects/messages.zh.ts";
import { messages as reference } from "../features/reference/messages.zh.ts";
import { messages as recurrence } from "../features/recurrence/messages.zh.ts";
import { messages as schema } from "../features/schema/messages.zh.ts";
import { messages as search } from "../features/search/messages.zh.ts";
import { messages as shell } from "../features/shell/messages.zh.ts";
import { messages as structure } from "../features/structure/messages.zh.ts";
import { messages as sso } from "../features/sso/messages.zh.ts";
import { messages as sync } from "../features/sync/messages.zh.ts";
import { messages as tasks } from "../features/tasks/messages.zh.ts";
import { messages as tokens } from "../features/tokens/messages.zh.ts";
import { messages as trash } from "../features/trash/messages.zh.ts";
import { messages as undo } from "../features/undo/messages.zh.ts";
import { messages as views } from "../features/views/messages.zh.ts";
import { messages as webhooks } from "../features/webhooks/messages.zh.ts";
import { messages as workspaces } from "../features/workspaces/messages.zh.ts";
import { messages as ui } from "../ui/messages.zh.ts";
import type { Catalogue } from "./catalogue.ts";

/** Every user-facing string in Simplified Chinese. */
export const catalogue: Catalogue = {
  accounts,
  actions,
  assistant,
  charts,
  calendar,
  attachments,
  comments,
  editor,
  cycles,
  fields,
  filters,
  forms,
  history,
  inbox,
  insights,
  invitations,
  labels,
  members,
  preferences,
  projects,
  reference,
  recurrence,
  schema,
  search,
  shell,
  structure,
  sso,
  sync,
  tasks,
  tokens,
  trash,
  undo,
  views,
  webhooks,
  workspaces,
  ui,
};

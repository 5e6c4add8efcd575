import { messages as accounts } from "../features/accounts/messages.ts";
import { messages as actions } from "../features/actions/messages.ts";
import { messages as assistant } from "../features/assistant/messages.ts";
import { messages as charts } from "../features/charts/messages.ts";
import { messages as calendar } from "../features/calendar/messages.ts";
import { messages as attachments } from "../features/attachments/messages.ts";
import { messages as comments } from "../features/comments/messages.ts";
import { messages as editor } from "../features/editor/messages.ts";
import { messages as cycles } from "../features/cycles/messages.ts";
import { messages as fields } from "../features/fields/messages.ts";
import { messages as filters } from "../features/filters/messages.ts";
import { messages as history } from "../features/history/messages.ts";
import type { messages as imports } from "../features/imports/messages.ts";
import { messages as inbox } from "../features/inbox/messages.ts";
import { messages as insights } from "../features/insights/messages.ts";
import { messages as labels } from "../features/labels/messages.ts";
import { messages as preferences } from "../features/preferences/messages.ts";
import { messages as projects } from "../features/projects/messages.ts";
import { messages as recurrence } from "../features/recurrence/messages.ts";
import { messages as search } from "../features/search/messages.ts";
import { messages as shell } from "../features/shell/messages.ts";
import { messages as structure } from "../features/structure/messages.ts";
import { messages as sync } from "../features/sync/messages.ts";
import { messages as tasks } from "../features/tasks/messages.ts";
import { messages as trash } from "../features/trash/messages.ts";
import { messages as undo } from "../features/undo/messages.ts";
import { messages as views } from "../features/views/messages.ts";
import { messages as workspaces } from "../features/workspaces/messages.ts";
import { messages as ui } from "../ui/messages.ts";
import type { catalogue as settings } from "./settings-catalogue.ts";
import type { Translation } from "./translation.ts";

/** The English strings that any page may need, each under the name of the feature that owns it. */
export const catalogue = {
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
  history,
  inbox,
  insights,
  labels,
  preferences,
  projects,
  recurrence,
  search,
  shell,
  structure,
  sync,
  tasks,
  trash,
  undo,
  views,
  workspaces,
  ui,
};

/** Every user-facing string, in any language. */
export type Catalogue = Translation<typeof catalogue & typeof settings>;

// Merging into use-intl's own interface makes a missing key, or a missing argument of a message,
// a compile error wherever it is used.
declare module "use-intl" {
  interface AppConfig {
    // The pages of settings and of imports bring their own words.
    Messages: typeof catalogue & typeof settings & { imports: typeof imports };
  }
}

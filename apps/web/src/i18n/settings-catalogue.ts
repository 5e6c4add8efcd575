import { messages as forms } from "../features/forms/messages.ts";
import { messages as invitations } from "../features/invitations/messages.ts";
import { messages as members } from "../features/members/messages.ts";
import { messages as reference } from "../features/reference/messages.ts";
import { messages as schema } from "../features/schema/messages.ts";
import { messages as sso } from "../features/sso/messages.ts";
import { messages as tokens } from "../features/tokens/messages.ts";
import { messages as webhooks } from "../features/webhooks/messages.ts";

/** The English strings that only the settings and the pages outside a workspace need. */
export const catalogue = { forms, invitations, members, reference, schema, sso, tokens, webhooks };

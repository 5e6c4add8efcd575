import * as z from "zod";
import { TimeZone } from "../filters/days.ts";
import { LIMITS } from "../limits.ts";
import { Role } from "../members/roles.ts";
import { Email } from "../values/email.ts";
import { UserId } from "../values/ids.ts";
import { line, text } from "../values/text.ts";
import { Workspace, WorkspaceSlug } from "../workspaces/schema.ts";

const NewPassword = text(LIMITS.passwordMax).min(LIMITS.passwordMin);
const GivenPassword = text(LIMITS.passwordMax).min(1);

/** The secret part of a set-up or invitation link. */
export const LinkToken = line(200);

export const User = z.object({ id: UserId, name: z.string(), email: Email });
export type User = z.infer<typeof User>;

/** Who is at this browser. */
export const Visitor = z.discriminatedUnion("state", [
  z.object({ state: z.literal("awaiting_setup") }),
  z.object({ state: z.literal("signed_out") }),
  z.object({
    state: z.literal("signed_in"),
    user: User,
    workspaces: z.array(Workspace.extend({ role: Role })),
    canCreateWorkspace: z.boolean(),
  }),
]);
export type Visitor = z.infer<typeof Visitor>;

export const NewAccount = z.strictObject({ name: line(), email: Email, password: NewPassword });
export type NewAccount = z.infer<typeof NewAccount>;

export const SetUp = NewAccount.extend({
  token: LinkToken,
  workspaceName: line(),
  sampleProject: z.boolean(),
  /** That of the sample project. */
  timeZone: TimeZone.optional(),
});
export type SetUp = z.infer<typeof SetUp>;

/** Where set-up ends: the workspace, and the key of the sample project if there is one. */
export const SetUpResult = z.object({ workspace: Workspace, project: z.string().nullable() });
export type SetUpResult = z.infer<typeof SetUpResult>;

export const SignIn = z.strictObject({ email: Email, password: GivenPassword });
export type SignIn = z.infer<typeof SignIn>;

export const UpdateProfile = z.strictObject({ name: line() });
export type UpdateProfile = z.infer<typeof UpdateProfile>;

export const ChangePassword = z.strictObject({
  currentPassword: GivenPassword,
  newPassword: NewPassword,
});
export type ChangePassword = z.infer<typeof ChangePassword>;

/** Asks for a mail with the link `/reset-password#<token>`. */
export const RequestReset = z.strictObject({ email: Email });
export type RequestReset = z.infer<typeof RequestReset>;

export const FinishReset = z.strictObject({ token: LinkToken, password: NewPassword });
export type FinishReset = z.infer<typeof FinishReset>;

/** `taskloom admin create-user`. */
export const CreateUser = z.strictObject({
  email: Email,
  workspace: WorkspaceSlug,
  role: Role,
  name: line().optional(),
  password: NewPassword.optional(),
});
export type CreateUser = z.infer<typeof CreateUser>;

/** `taskloom admin reset-password`. */
export const ResetPassword = z.strictObject({ email: Email, password: NewPassword.optional() });
export type ResetPassword = z.infer<typeof ResetPassword>;

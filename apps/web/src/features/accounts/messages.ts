/** English text of set-up, sign-in and the profile. */
export const messages = {
  name: "Your name",
  email: "Email",
  password: "Password",
  passwordHint: "At least {min, number} characters.",
  signOut: "Sign out",
  signIn: {
    title: "Sign in to Taskloom",
    submit: "Sign in",
    help: "New here? Ask a teammate for an invitation link. If you forgot your password, whoever runs this server can reset it.",
  },
  awaitingSetup: {
    title: "This server awaits set-up",
    description:
      "Open the set-up link that Taskloom printed in the terminal when it started. It makes the first account.",
  },
  setUp: {
    title: "Set up Taskloom",
    tabTitle: "Set up",
    description: "Create the owner’s account and a workspace for your team.",
    workspaceName: "Workspace name",
    workspaceHint: "Usually the name of your team or company.",
    sample: "Add a sample project",
    sampleHint: "A board to try things on. You can delete it at any time.",
    submit: "Create workspace",
    doneTitle: "Taskloom is already set up",
    doneDescription: "The set-up link works only once.",
    continue: "Continue",
  },
  profile: {
    title: "Profile",
    description: "How you appear to your teammates.",
    emailHint: "You sign in with this address.",
    saved: "Profile saved",
  },
  changePassword: {
    title: "Password",
    description: "Changing it signs you out everywhere else.",
    current: "Current password",
    new: "New password",
    submit: "Change password",
    done: "Password changed",
  },
} as const;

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
    help: "New here? Ask a teammate for an invitation link.",
    forgot: "Forgot your password?",
  },
  reset: {
    title: "Reset your password",
    ask: "Send me a link",
    sentTitle: "Check your mail",
    sent: "If {email} has an account with a password, a link is on its way. It works for {minutes, number} minutes.",
    noMail:
      "This server sends no mail. Ask whoever runs it to give you a new password with “taskloom admin reset-password”.",
    chooseTitle: "Choose a new password",
    again: "Ask for a new link",
    back: "Back to sign-in",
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

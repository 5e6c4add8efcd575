/** English text of workspaces. */
export const messages = {
  new: "New workspace",
  switch: "Switch workspace",
  switchFrom: "{name}: switch workspace",
  name: "Workspace name",
  address: "Address",
  create: {
    title: "Create a workspace",
    description: "A workspace has its own projects, members and labels.",
    addressHint: "It will live at {url}",
    submit: "Create workspace",
    back: "Back",
    notAllowed: "Your account cannot create workspaces. Ask an owner to make one and invite you.",
  },
  none: {
    title: "You are not in a workspace",
    description:
      "You are signed in as {email}. Ask a teammate for an invitation link to join theirs.",
  },
  noAccess: {
    title: "Workspace not found",
    description:
      "It does not exist, or you are not a member. Check the link, or ask a teammate for an invitation.",
    action: "Go to your workspace",
  },
  settings: {
    title: "Workspace",
    description: "What everyone in this workspace sees.",
    readOnly: "Only owners and admins can change this.",
    addressHint: "The address never changes, so links keep working.",
    saved: "Workspace saved",
  },
} as const;

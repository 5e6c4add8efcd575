/** English text of members and roles. */
export const messages = {
  title: "Members",
  description:
    "{count, plural, one {# person has} other {# people have}} access to this workspace.",
  search: "Search by name or email",
  columns: { name: "Name", email: "Email", role: "Role", joined: "Joined", actions: "Actions" },
  you: "You",
  noMatches: "No members match",
  noMatchesHint: "Check the spelling, or search for part of an email address.",
  range: "{from, number}–{to, number} of {total, number}",
  previous: "Previous page",
  next: "Next page",
  roles: { owner: "Owner", admin: "Admin", editor: "Editor", viewer: "Viewer" },
  roleHints: {
    owner: "Can do everything, including making other owners.",
    admin: "Manages projects, members and workspace settings.",
    editor: "Creates and edits tasks, comments and labels.",
    viewer: "Reads everything and changes nothing.",
  },
  roleOf: "Role of {name}: {role}",
  roleChanged: "Changed the role of {name} to {role}",
  stepDown: {
    title: "Change your own role to {role}?",
    description: "You will lose some rights at once, and only someone else can give them back.",
    confirm: "Change role",
  },
  remove: {
    action: "Remove {name}",
    title: "Remove {name}?",
    description:
      "They lose access at once and their API tokens stop working. Their tasks and comments stay.",
    confirm: "Remove",
    done: "Removed {name}",
  },
  match: {
    title: "People with no account",
    description:
      "Imports keep them by name. Whoever joins with the same email address gets their work.",
    to: "Match to a member",
    some: "Showing {shown, number} of {total, number}",
    question: "Is {name} the same person as {member}?",
    effect:
      "Their tasks and comments move to {member}, in later imports too. This cannot be undone.",
    confirm: "Match",
    done: "Matched {name} to {member}",
  },
  leave: {
    action: "Leave workspace",
    title: "Leave {name}?",
    description: "You will need a new invitation to come back. Your tasks and comments stay.",
    lastOwner: "You are the only owner. Make someone else an owner before you leave.",
  },
} as const;

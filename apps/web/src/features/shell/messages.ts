/** English text of the frame around every page. */
export const messages = {
  home: "Go to Taskloom",
  skip: "Skip to content",
  sidebar: "Sidebar",
  navigation: "Workspace",
  newTask: "New task",
  myTasks: "My tasks",
  projects: "Projects",
  newProject: "New project",
  noProjects: "No projects yet",
  trash: "Trash",
  account: "Account",
  accountOf: "{name}: account",
  themeOption: "{theme} theme",
  settings: {
    title: "Settings",
    pageTitle: "{page} · Settings",
    general: "General",
    members: "Members",
    labels: "Labels",
    profile: "Profile",
    tokens: "API tokens",
  },
  notFound: {
    title: "Page not found",
    description: "The link may be mistyped, or the page may have moved.",
  },
} as const;

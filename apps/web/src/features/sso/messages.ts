/** English text of single sign-on. */
export const messages = {
  continue: "Continue with {name}",
  or: "or",
  title: "Single sign-on",
  connect: "Connect {name}",
  later: "Not now",
  connected: "You can sign in with {name}.",
  notConnected: "Connect your account to sign in with {name}.",
  noPassword: "You have no password here. Whoever runs this server can give you one.",
  problems: {
    denied: "The sign-in was canceled, or {name} did not allow it.",
    expired: "That sign-in took too long, or was started in another tab or browser. Try again.",
    unavailable: "{name} cannot be reached. Try again in a moment.",
    failed: "The answer from {name} could not be accepted. The server’s log says why.",
    unverified: "{name} has not verified your email address. Verify it there, then try again.",
    domain: "Your address at {name} is not in a domain that this server allows.",
    uninvited: "You are not in a workspace here yet. Ask a teammate for an invitation.",
    invitation: "This invitation is for another address, or no longer works.",
    unconnected:
      "An account here already has your address. Sign in with its password once to connect it to {name}. If it is not yours, tell whoever runs this server.",
    taken: "The account with your address is connected to someone else at {name}.",
    mismatch: "You are someone else at {name}. Sign in there with this account’s address.",
  },
} as const;

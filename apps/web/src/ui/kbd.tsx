const symbols: Record<string, string> = {
  shift: "⇧",
  enter: "↵",
  escape: "Esc",
  backspace: "⌫",
  arrowup: "↑",
  arrowdown: "↓",
  arrowleft: "←",
  arrowright: "→",
};

function symbolOf(key: string): string {
  if (key === "mod") return /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";
  return symbols[key] ?? key;
}

/** Shows a shortcut written as for `useShortcut`. It stays out of its control's accessible name. */
export function Kbd({ keys }: { keys: string }) {
  return (
    <span aria-hidden className="inline-flex gap-0.5 pointer-coarse:hidden">
      {keys
        .toLowerCase()
        .split("+")
        .map((key) => (
          <kbd
            key={key}
            className="min-w-4.5 rounded border px-1 text-center font-sans text-2xs font-normal text-muted capitalize"
          >
            {symbolOf(key)}
          </kbd>
        ))}
    </span>
  );
}

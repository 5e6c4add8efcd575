import clsx from "clsx";

const symbols: Record<string, string> = {
  shift: "⇧",
  enter: "↵",
  escape: "Esc",
  backspace: "⌫",
  delete: "Del",
  pageup: "PgUp",
  pagedown: "PgDn",
  arrowup: "↑",
  arrowdown: "↓",
  arrowleft: "←",
  arrowright: "→",
};

function symbolOf(key: string): string {
  const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);
  if (key === "mod") return isApple ? "⌘" : "Ctrl";
  return key === "alt" && isApple ? "⌥" : (symbols[key] ?? key);
}

/**
 * Shows a shortcut, such as `mod+k` or `g m`. Unless it is `essential` it is a hint, which stays out
 * of its control's accessible name and off touch screens.
 */
export function Kbd({ keys, essential = false }: { keys: string; essential?: boolean }) {
  return (
    <span
      aria-hidden={!essential}
      className={clsx("inline-flex items-center gap-0.5", !essential && "pointer-coarse:hidden")}
    >
      {keys
        .toLowerCase()
        .split(/\+|( )/)
        .filter(Boolean)
        .map((key, index) =>
          key === " " ? (
            <span key={index} className="text-2xs text-muted">
              ›
            </span>
          ) : (
            <kbd
              key={index}
              className="min-w-4.5 rounded border px-1 text-center font-sans text-2xs font-normal text-muted capitalize"
            >
              {symbolOf(key)}
            </kbd>
          ),
        )}
    </span>
  );
}

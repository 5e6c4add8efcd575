import { type Keys, matchesShortcut } from "../../ui/shortcut.ts";
import { type Action, keysOf } from "./registry.ts";

/** How long the first key of a sequence waits for the second. */
const SEQUENCE_MS = 1_500;
const MODIFIERS = ["Shift", "Control", "Alt", "AltGraph", "Meta", "CapsLock"];

type Press = Keys & Pick<KeyboardEvent, "timeStamp">;

/**
 * Reads key presses one by one, and gives the actions that each calls for. A key that belongs to a
 * sequence is `taken` even if it calls for none, so that a mistyped `g` sequence edits nothing.
 */
export function createKeyReader(): <Bound extends Pick<Action, "keys">>(
  press: Press,
  actions: readonly Bound[],
) => { matches: Bound[]; taken: boolean } {
  let first: Press | undefined;

  return (press, actions) => {
    if (MODIFIERS.includes(press.key)) return { matches: [], taken: false };
    const presses =
      first && press.timeStamp - first.timeStamp < SEQUENCE_MS ? [first, press] : [press];
    const begun = (length: number) =>
      actions.filter((action) =>
        keysOf(action)
          .map((keys) => keys.split(" "))
          .some(
            (steps) =>
              steps.length === length &&
              presses.every((each, index) => matchesShortcut(each, steps[index] ?? "")),
          ),
      );
    const isSecond = presses.length === 2;
    first = !isSecond && begun(2).length > 0 ? press : undefined;
    const isPlain = !press.ctrlKey && !press.metaKey && press.key.length === 1;
    return { matches: begun(presses.length), taken: first !== undefined || (isSecond && isPlain) };
  };
}

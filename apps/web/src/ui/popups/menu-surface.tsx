import { Menu } from "@base-ui/react/menu";
import clsx from "clsx";
import { Check } from "lucide-react";
import Link from "next/link";
import { type FocusEvent, type KeyboardEvent, type ReactNode, useRef } from "react";
import { Kbd } from "../kbd.tsx";
import { containEvents, dismiss } from "./dismissal.ts";
import type { Placement } from "./use-anchored.ts";

type MenuAction = {
  label: string;
  icon?: ReactNode;
  shortcut?: string;
  danger?: boolean;
  disabled?: boolean;
  /** Set on every item of a group from which one is chosen. */
  checked?: boolean;
  /** It moves the focus itself, so the closing menu must not take that back to its trigger. */
  takesFocus?: boolean;
} & ({ onSelect: () => void } | { href: string });

/** A row of a menu. `false` is skipped, so an item can be written `allowed && { ... }`. */
export type MenuItem = MenuAction | "separator" | false;

function Row({ item, letGo }: { item: MenuAction; letGo: () => void }) {
  const { label, icon, shortcut, danger = false, disabled = false, checked } = item;
  return (
    <Menu.Item
      label={label}
      disabled={disabled}
      className={clsx("popup-row data-disabled:opacity-50", danger && "text-danger-fg")}
      {...("href" in item
        ? { render: <Link href={item.href} /> }
        : {
            onClick() {
              if (item.takesFocus) letGo();
              item.onSelect();
            },
          })}
      {...(checked !== undefined && { role: "menuitemradio", "aria-checked": checked })}
    >
      {icon !== undefined && <span className={clsx("flex", !danger && "text-muted")}>{icon}</span>}
      <span className="flex-1 truncate">{label}</span>
      {shortcut !== undefined && <Kbd keys={shortcut} />}
      {checked === true && <Check />}
    </Menu.Item>
  );
}

// Base UI does this for its own trigger, which is not loaded when the key is pressed.
function enterByKeyboard({ target, currentTarget, relatedTarget }: FocusEvent<HTMLElement>): void {
  if (target !== currentTarget || currentTarget.contains(relatedTarget)) return;
  if (!currentTarget.matches(":focus-visible")) return;
  currentTarget.querySelector<HTMLElement>("[role^=menuitem]")?.focus();
}

/** An open menu. */
export function MenuSurface({
  placement,
  label,
  items,
}: {
  placement: Placement;
  label: string;
  items: readonly MenuItem[];
}) {
  const { anchor, side, align } = placement;
  const returnsFocus = useRef(true);

  function letGo() {
    returnsFocus.current = false;
    // Whatever opens next comes back to here.
    placement.triggerRef.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    containEvents.onKeyDown(event);
    if (event.key !== "Tab") return;
    event.preventDefault();
    placement.close();
  }

  return (
    // Tab closes the menu, so Base UI's focus guards, here and in the portal, would only be stray stops.
    <span hidden>
      <Menu.Root open modal={false} onOpenChange={(_open, details) => dismiss(placement, details)}>
        {/* The portal lies outside the page's landmarks, so it is one itself. */}
        <Menu.Portal role="region" aria-label={label}>
          <Menu.Positioner
            anchor={anchor}
            side={side}
            align={align}
            sideOffset={4}
            collisionPadding={8}
            className="z-40 *:data-base-ui-focus-guard:hidden"
          >
            <Menu.Popup
              aria-label={label}
              data-popup
              {...containEvents}
              onKeyDown={onKeyDown}
              finalFocus={() => returnsFocus.current}
              onFocus={enterByKeyboard}
              className="popup max-h-(--available-height) max-w-72 min-w-48 overflow-y-auto p-1"
            >
              {items.map((item, index) =>
                item === "separator" ? (
                  <Menu.Separator key={index} className="-mx-1 my-1 border-t" />
                ) : (
                  item && <Row key={index} item={item} letGo={letGo} />
                ),
              )}
            </Menu.Popup>
          </Menu.Positioner>
        </Menu.Portal>
      </Menu.Root>
    </span>
  );
}

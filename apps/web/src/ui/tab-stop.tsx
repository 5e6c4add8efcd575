import { type ComponentProps, createContext, use } from "react";

/**
 * Whether the row or card around a control is the one of its list that Tab reaches. As a context,
 * it renders only the controls when the stop moves, and not the rows that it moves between.
 */
export const TabStop = createContext(true);

/** The `tabIndex` of a control in a row or card. */
export function useTabIndex(): 0 | -1 {
  return use(TabStop) ? 0 : -1;
}

/** An unstyled button that is in the tab order only while its row or card is. */
export function RowButton(props: ComponentProps<"button">) {
  return <button type="button" tabIndex={useTabIndex()} {...props} />;
}

import type { RefObject } from "react";

/** A place in the window. */
export interface Point {
  left: number;
  top: number;
}

/** What a field asks of its text box, be it rich or plain. */
export interface Control {
  /** Puts the caret at `point`, or else at the end. */
  focus: (point?: Point) => void;
  /** Keeps a place for a file that is being uploaded: at `point`, or else at the caret. */
  hold: (upload: string, name: string, point?: Point) => void;
  /** Fills that place, or only gives it up if the upload failed. */
  fill: (upload: string, markdown: string | undefined) => void;
}

/** Where the caret was in a box that had the focus when the other kind took its place. */
export type Caret = { from: number; to: number } | { point: Point | undefined };

/** What both kinds of text box are given. */
export interface BoxProps {
  ref: RefObject<Control | null>;
  /** A box leaves its caret here when it goes, and takes it when it comes. */
  caretRef: RefObject<Caret | undefined>;
  name: string;
  value: string;
  onChange: (markdown: string) => void;
  placeholder: string;
  className: string | undefined;
}

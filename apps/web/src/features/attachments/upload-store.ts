import { create } from "zustand";
import type { Parcel } from "./send-file.ts";

/** An upload that has not ended. */
export interface RunningUpload extends Parcel {
  /** How much has been sent, from 0 to 1. */
  share: number;
  cancel: () => void;
}

/** Outside any component, so that an upload goes on when its task is closed. */
export const useUploadStore = create<{ uploads: RunningUpload[] }>(() => ({ uploads: [] }));

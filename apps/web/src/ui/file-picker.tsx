import type { Ref } from "react";

/** The browser's own file dialog. It has no look: a button opens it with `click()`. */
export function FilePicker({
  ref,
  onFiles,
}: {
  ref: Ref<HTMLInputElement>;
  onFiles: (files: File[]) => void;
}) {
  return (
    <input
      ref={ref}
      type="file"
      multiple
      hidden
      onChange={({ target }) => {
        onFiles([...(target.files ?? [])]);
        // Or choosing the same file again would be no change.
        target.value = "";
      }}
    />
  );
}

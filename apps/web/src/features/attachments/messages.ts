/** English text of attachments. */
export const messages = {
  title: "Attachments",
  add: "Attach files",
  drop: "Drop to attach",
  uploading: "Uploading {name}",
  cancel: "Cancel the upload of {name}",
  remove: "Remove {name}",
  delete: "Delete {name}",
  deleted: "Attachment moved to the trash",
  download: "Download",
  previous: "Previous",
  next: "Next",
  noPreview: "This file cannot be shown",
  noPreviewHint: "Download it, and open it in another program.",
  notLoaded: "The attachments could not be loaded.",
  failed: "{name} was not attached",
  cancelled: "The upload was cancelled.",
  tooLarge: "A file can be at most {megabytes, number} MB.",
  proxyLimit: "A proxy in front of Taskloom refuses a file this large.",
  unanswered:
    "It could not be sent. Check your connection, and that it is a file and not a folder.",
} as const;

const SCHEMES = new Set(["http:", "https:", "mailto:"]);
const HERE = "https://taskloom.invalid";
const ATTACHMENT = /^\/api\/v1\/attachments\/[\w-]+\/content$/;

// Read by the browser's own parser, so that no spelling of a scheme means more there than here.
const resolve = (address: string) => (URL.canParse(address, HERE) ? new URL(address, HERE) : null);

/** Whether a link may lead to `address`: only the web and mail are allowed. */
export function isLinkable(address: string): boolean {
  return SCHEMES.has(resolve(address)?.protocol ?? "");
}

/** Whether `address` is a path on this server. */
export function isLocal(address: string): boolean {
  return resolve(address)?.origin === HERE;
}

/**
 * Whether `address` is the path of an attachment, the only kind of image that is shown. A remote one
 * would tell its host who is reading, and another path here would be fetched in the reader's name.
 */
export function isAttachment(address: string): boolean {
  const url = resolve(address);
  return url?.origin === HERE && ATTACHMENT.test(url.pathname);
}

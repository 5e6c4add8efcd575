/** The sign-in page, set to come back to the page that is open now. */
export function signInPath({ pathname, search }: Pick<Location, "pathname" | "search">): string {
  const next = pathname + search;
  return next === "/" ? "/sign-in" : `/sign-in?${new URLSearchParams({ next }).toString()}`;
}

export function isApple(view: Window | null | undefined): boolean {
  return /Mac|iPhone|iPad/.test(`${view?.navigator?.platform} ${view?.navigator?.userAgent}`);
}

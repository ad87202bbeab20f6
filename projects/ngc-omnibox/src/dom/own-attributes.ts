import { setAttribute } from './elements';

/** Tells the browser which attributes of the server's page are ours. */
const SET_ON_SERVER = 'data-omnibox-set';

/** Where the app has set one of these itself, its value stays. */
const APPS_FIRST =
  /^(aria-(autocomplete|haspopup|required|label)|disabled|enterkeyhint|readonly|tabindex)$/;

export type Attributes = Record<string, string | null | undefined>;

/**
 * Returns the function that sets attributes on an element of the app's. It removes only those that
 * it set, so an app that draws its own list can bind `aria-controls`.
 */
export function ownAttributes(
  element: Element,
  { isBrowser }: { isBrowser: boolean },
): (wanted: Attributes) => void {
  const fromServer = element.getAttribute(SET_ON_SERVER)?.split(' ') ?? [];
  const own = new Map(fromServer.map((name) => [name, element.getAttribute(name)]));
  if (isBrowser && fromServer.length) element.removeAttribute(SET_ON_SERVER);

  return (wanted) => {
    for (const name in wanted) {
      const value = wanted[name];
      if (!value && !own.has(name)) continue;
      const present = element.getAttribute(name);
      const isApps = present !== null && present !== own.get(name);
      if (isApps && APPS_FIRST.test(name)) continue;
      if (value) own.set(name, value);
      else own.delete(name);
      if (present !== value) setAttribute(element, name, value || null);
    }
    if (!isBrowser) element.setAttribute(SET_ON_SERVER, [...own.keys()].join(' '));
  };
}

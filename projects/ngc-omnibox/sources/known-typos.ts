import { foldText, ɵALL_MATCHES } from 'ngc-omnibox';
import type { Page, Request } from './answer';

/**
 * The typos of a page's best match, where they are known. A source that names none may have matched
 * exactly, or may list a row such as "Help" for any query.
 */
export function knownTypos({ suggestions, typos }: Page, request: Request): number | undefined {
  if (typos != null || !suggestions.length) return typos;
  if (ɵALL_MATCHES.has(suggestions)) return 0;
  const [first] = suggestions;
  // A test may call a source with no real omnibox.
  const label = typeof first === 'string' ? first : (request.omnibox?.labelOf?.(first) ?? '');
  return foldText(label).startsWith(foldText(request.query)) ? 0 : undefined;
}

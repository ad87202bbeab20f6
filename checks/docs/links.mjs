import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A sentence for each link to a file of the project, or to a heading in one, that leads nowhere. */
export function brokenLinksIn(page) {
  const links = readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
  return [...links].flatMap(([link, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    const isSound = existsSync(target) && (!anchor || anchorsIn(target).includes(anchor));
    return isSound ? [] : `${page}: the link ${link.slice(1)} leads nowhere.`;
  });
}

function anchorsIn(page) {
  const headings = readFileSync(page, 'utf8').match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/**
 * Runs in the page. After two frames, gives the options that can be seen, as the numbers that they
 * show, with each one's place, and says whether they fill the viewport without gap or overlap.
 */
export async function probeList() {
  for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
  const list = document.querySelector('.list');
  const scrolls = list.scrollHeight > list.clientHeight + 1;
  const box = list.getBoundingClientRect();
  const [top, bottom] = scrolls
    ? [box.top, box.bottom]
    : [Math.max(box.top, 0), Math.min(box.bottom, innerHeight)];
  const inView = (selector) =>
    [...list.querySelectorAll(selector)]
      .map((element) => ({ element, rect: element.getBoundingClientRect() }))
      .filter(({ rect }) => rect.bottom > top + 1 && rect.top < bottom - 1);

  const rows = inView('[role=option]');
  const headers = inView('.header');
  let reached = top;
  for (const { rect } of [...rows, ...headers].sort((a, b) => a.rect.top - b.rect.top)) {
    if (rect.top <= reached + 1) reached = Math.max(reached, rect.bottom);
  }
  const seen = rows.map(({ element }) => Number(element.textContent));
  const isInOrder = rows.every(
    ({ rect }, i) => !i || (seen[i] === seen[i - 1] + 1 && rect.top >= rows[i - 1].rect.bottom - 1),
  );
  const active = document.getElementById(
    document.querySelector('#q').getAttribute('aria-activedescendant'),
  );
  const edges = active?.getBoundingClientRect();
  const isOnTop = (y) => active.contains(document.elementFromPoint(edges.left + 5, y));
  return {
    seen,
    tops: Object.fromEntries(rows.map(({ rect }, i) => [seen[i], rect.top])),
    isSound: isInOrder && reached >= bottom - 1,
    rendered: list.querySelectorAll('[role=option]').length,
    active: active && Number(active.textContent),
    isActiveSeen: !!active && isOnTop(edges.top + 2) && isOnTop(edges.bottom - 2),
    place:
      active && `${active.getAttribute('aria-posinset')}/${active.getAttribute('aria-setsize')}`,
  };
}

/** Prints a Markdown table after a blank line. */
export function printTable(head, rows) {
  console.log();
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}

// Compares each entry point's built declarations, selectors and bindings with its report in api/.
// `--update` rewrites the reports, which is how a change is announced.
// A change that breaks a release fails in either mode, and leaves the reports as they are.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import ts from 'typescript';
import { checkReleases } from './releases.mjs';

const problems = checkReleases();
if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exit(1);
}

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
mkdirSync('api', { recursive: true });

for (const [subpath, { types }] of Object.entries(exports)) {
  if (!types) continue;
  const entry = `ngc-omnibox${subpath.slice(1)}`;
  const source = ts.createSourceFile(types, readFileSync(types, 'utf8'), ts.ScriptTarget.Latest);
  const declarations = ts.createPrinter({ removeComments: true }).printFile(source);
  const code = await format(declarations, { parser: 'typescript', printWidth: 120, objectWrap: 'collapse' });
  const report = `# Public API of \`${entry}\`\n\nWritten by \`npm run api -- --update\`.\n\n\`\`\`ts\n${code}\`\`\`\n`;

  const path = `api/${entry.replace('/', '-')}.md`;
  if (process.argv.includes('--update')) writeFileSync(path, report);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== report) {
    console.error(`The API of ${entry} differs from ${path}. If that is meant, run: npm run api -- --update`);
    process.exitCode = 1;
  }
}

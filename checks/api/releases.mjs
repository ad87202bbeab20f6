// Holds the built package to every release in checks/released/.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { readNames } from './names.mjs';
import { isExportUsed, isNameUsed } from './usage.mjs';

/** Returns a sentence for each broken promise. */
export function checkReleases() {
  const current = readNames();
  const entries = readdirSync('checks/released', { withFileTypes: true });
  const releases = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  const problems = releases.flatMap((release) => [...compareNames(release, current)]);
  if (!compilePrograms()) {
    problems.push('A program in checks/released/ no longer compiles. The errors are above.');
  }
  return problems;
}

function* compareNames(release, current) {
  const record = JSON.parse(readFileSync(`checks/released/${release}/names.json`, 'utf8'));
  const removed = (what) => `Release ${release} has ${what}, which was removed. Restore it.`;
  const unused = (what) => `Release ${release} has ${what}, which its program must use.`;

  for (const [entry, exports] of Object.entries(record)) {
    if (!current[entry]) {
      yield removed(`the import path ${entry}`);
      continue;
    }
    for (const [exported, promised] of Object.entries(exports)) {
      const owner = `${exported} in ${entry}`;
      const names = current[entry][exported];
      if (!names) {
        yield removed(owner);
        continue;
      }
      if (!isExportUsed(entry, exported)) yield unused(owner);

      // A required input may become optional, but the reverse breaks templates that leave it out.
      for (const name of promised.filter((name) => !isRequirement(name))) {
        if (!names.includes(name)) yield removed(`the ${name} of ${owner}`);
        else if (!isNameUsed(entry, exported, name)) yield unused(`the ${name} of ${owner}`);
      }
      for (const name of names.filter(isRequirement)) {
        if (promised.includes(name)) continue;
        yield `Release ${release} does not have the ${name} of ${owner}. Make it optional.`;
      }
    }
  }
}

function isRequirement(name) {
  return name.startsWith('required ');
}

function compilePrograms() {
  const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
  const result = spawnSync(process.execPath, [ngc, '-p', 'checks/released'], { stdio: 'inherit' });
  return result.status === 0;
}

// Freezes the names of the built package as a new release: `node checks/api/record.mjs 1.1`.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { readNames } from './names.mjs';

const release = process.argv[2] ?? '';
if (!/^\d+\.\d+$/.test(release)) {
  console.error('Name the release, as in: node checks/api/record.mjs 1.1');
  process.exit(1);
}

const path = `checks/released/${release}/names.json`;
if (existsSync(path)) {
  console.error(`${path} exists, and the record of a release never changes.`);
  process.exit(1);
}

const options = await resolveConfig(path);
const record = await format(JSON.stringify(readNames()), { ...options, parser: 'json' });
mkdirSync(`checks/released/${release}`, { recursive: true });
writeFileSync(path, record);

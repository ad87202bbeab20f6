import { chain, Rule, SchematicsException, Tree } from '@angular-devkit/schematics';
import { addDependency } from '@schematics/angular/utility';

type Manifest = Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>>;

const CORE_MANIFEST = '@angular/core/package.json';

/** A version such as `21.2.0`, `~21.2.0` or `^22.0.0-rc.1`, which stays within one major. */
const PLAIN_RANGE = /^[~^]?(\d+\.\d+\.\d+(?:-[\w.]+)?)$/;

/** Adds the peers that package.json lacks, at versions that suit its Angular. */
export function addPeers(): Rule {
  return (tree) => {
    const { dependencies, devDependencies } = tree.readJson('package.json') as Manifest;
    const declared = { ...devDependencies, ...dependencies };
    const core = declared['@angular/core'];
    if (core === undefined) {
      throw new SchematicsException('package.json names no version of @angular/core.');
    }

    // Any other specifier, such as `latest`, `catalog:` or an alias, does not tell which version it
    // stands for, and may mean another version, or nothing, for another package.
    const plainVersion = PLAIN_RANGE.exec(core)?.[1];
    const version = plainVersion ?? installedVersion(tree);
    const peers = {
      '@angular/forms': plainVersion ? core : version,
      '@angular/cdk': cdkRangeFor(version),
    };
    const missing = Object.entries(peers).filter(([name]) => !(name in declared));
    return chain(missing.map(([name, specifier]) => addDependency(name, specifier)));
  };
}

function installedVersion(tree: Tree): string {
  const path = `node_modules/${CORE_MANIFEST}`;
  // In a monorepo, Angular may be installed above the workspace. As our peer, it is found from here.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const manifest = tree.exists(path) ? tree.readJson(path) : require(CORE_MANIFEST);
  return manifest.version;
}

/** The CDK shares Angular's major version, but not its patches. */
function cdkRangeFor(version: string): string {
  const major = parseInt(version);
  if (major === 21) return '^21.2.0';
  // Before a major is released, only a range that admits prereleases finds its CDK.
  return version.startsWith(`${major}.0.0-`) ? `^${major}.0.0-0` : `^${major}.0.0`;
}

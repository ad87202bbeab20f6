// Holds the core to the floors that docs/architecture.md describes. Imports of types count too.
const LIBRARY = '^projects/ngc-omnibox';
const CORE = `${LIBRARY}/src`;

/** From the ground up. Any folder that is not named here is a feature, one floor above these. */
const FLOORS = [['text', 'dom'], ['state', 'window'], ['controller'], ['host', 'field', 'panel']];

/** The controller is typed by these, and they must name the controller. */
const PUBLIC_TYPES = `${CORE}/controller/(controller|events|source)\\.ts$`;

const anyOf = (folders) => `${CORE}/(${folders.join('|')})/`;

/** A folder may import from itself, which is `$1`, and from the floors below it. */
const importsOnlyFromBelow = (name, from, below) => ({
  name,
  severity: 'error',
  from,
  to: { path: `${LIBRARY}/`, pathNot: anyOf(['$1', ...below.flat()]) },
});

export default {
  forbidden: [
    ...FLOORS.map((folders, index) =>
      importsOnlyFromBelow(
        `floor-${index + 1}-imports-only-from-below`,
        { path: anyOf(folders) },
        FLOORS.slice(0, index),
      ),
    ),
    importsOnlyFromBelow(
      'features-import-only-the-core',
      { path: `${CORE}/([^/]+)/`, pathNot: anyOf(FLOORS.flat()) },
      FLOORS,
    ),
    {
      name: 'parts-of-the-state-import-no-commands',
      severity: 'error',
      from: { path: `${CORE}/state/[^/]+$` },
      to: { path: `${CORE}/state/commands/` },
    },
    {
      name: 'no-circles',
      severity: 'error',
      from: { pathNot: PUBLIC_TYPES },
      to: { circular: true },
    },
  ],
  options: {
    exclude: ['\\.spec\\.ts$', '/specs/', '/schematics/', 'node_modules'],
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};

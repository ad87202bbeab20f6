import { posix } from 'node:path';
import {
  apply,
  applyTemplates,
  mergeWith,
  move,
  Rule,
  SchematicsException,
  strings,
  url,
} from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';
import { findProject, isLibrary } from '../find-project.cjs';

interface Options {
  name: string;
  project?: string;
  path?: string;
}

export const autocomplete = (options: Options) => writeStarter('autocomplete', options);
export const select = (options: Options) => writeStarter('select', options);
export const multiSelect = (options: Options) => writeStarter('multi-select', options);

/** Writes the component in `files/<kind>`. It never overwrites a file. */
function writeStarter(kind: string, options: Options): Rule {
  return async (tree) => {
    const { dir, base: name } = posix.parse(options.name);
    if (!/^[a-z][a-z\d]*([-_ ][a-z\d]+)*$/i.test(name)) {
      throw new SchematicsException(
        `"${name}" cannot name a component. Begin with a letter, as in city-picker.`,
      );
    }
    const project = findProject(await readWorkspace(tree), options.project);
    const folder = isLibrary(project) ? 'lib' : 'app';
    const path =
      options.path ?? posix.join(project.sourceRoot ?? posix.join(project.root, 'src'), folder);
    const values = { ...strings, name, prefix: project.prefix || 'app' };
    return mergeWith(
      apply(url(`./files/${kind}`), [applyTemplates(values), move(posix.join(path, dir))]),
    );
  };
}

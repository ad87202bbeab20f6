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
import { findProject } from '../find-project.cjs';

/** Writes a starter component. It never overwrites a file. */
export function autocomplete(options: { name: string; project?: string; path?: string }): Rule {
  return async (tree) => {
    const { dir, base: name } = posix.parse(options.name);
    if (!/^[a-z][a-z\d]*([-_ ][a-z\d]+)*$/i.test(name)) {
      throw new SchematicsException(
        `"${name}" cannot name a component. Begin with a letter, as in city-picker.`,
      );
    }
    const project = findProject(await readWorkspace(tree), options.project);
    const folder = project.extensions['projectType'] === 'library' ? 'lib' : 'app';
    const path =
      options.path ?? posix.join(project.sourceRoot ?? posix.join(project.root, 'src'), folder);
    const values = { ...strings, name, prefix: project.prefix || 'app' };
    return mergeWith(apply(url('./files'), [applyTemplates(values), move(posix.join(path, dir))]));
  };
}

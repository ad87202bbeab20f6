import { chain, noop, Rule, SchematicsException } from '@angular-devkit/schematics';
import { addDependency, ExistingBehavior, updateWorkspace } from '@schematics/angular/utility';
import { findProject } from '../find-project.cjs';

const THEME = 'ngc-omnibox/theme.css';

type Manifest = Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>>;

/** Installs the peers at the app's own Angular version, and adds the theme if asked. */
export function ngAdd(options: { project?: string; theme: boolean }): Rule {
  return (tree, { logger }) => {
    const { dependencies, devDependencies } = tree.readJson('package.json') as Manifest;
    const core = { ...devDependencies, ...dependencies }['@angular/core'];
    const major = /\d+/.exec(core ?? '')?.[0];
    if (!major) throw new SchematicsException('package.json names no version of @angular/core.');

    logger.info('For a starter component, run: ng generate ngc-omnibox:autocomplete NAME');
    const existing = ExistingBehavior.Skip;
    return chain([
      addDependency('@angular/forms', core, { existing }),
      addDependency('@angular/cdk', major === '21' ? '^21.2.0' : `^${major}.0.0`, { existing }),
      options.theme ? addTheme(options.project) : noop(),
    ]);
  };
}

function addTheme(project?: string): Rule {
  return updateWorkspace((workspace) => {
    const build = findProject(workspace, project).targets.get('build');
    if (!build)
      throw new SchematicsException(`The project has no build target. Import ${THEME} yourself.`);
    const styles = ((build.options ??= {})['styles'] ?? []) as string[];
    if (!styles.includes(THEME)) build.options['styles'] = [THEME, ...styles];
  });
}

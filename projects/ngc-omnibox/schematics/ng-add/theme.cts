import type { Rule } from '@angular-devkit/schematics';
import {
  readWorkspace,
  TargetDefinition,
  WorkspaceDefinition,
  writeWorkspace,
} from '@schematics/angular/utility';
import { findProject, isLibrary } from '../find-project.cjs';

const THEME = 'ngc-omnibox/theme.css';

type Style = string | { input: string };
type BuildOptions = NonNullable<TargetDefinition['options']>;

/** Adds the theme to the app's styles. Where there are none, as in a library, it says what to do. */
export function addTheme(projectName?: string): Rule {
  return async (tree, { logger }) => {
    const workspace = await readWorkspace(tree);
    const build = findAppBuild(workspace, projectName);
    if (!build) {
      logger.warn(
        `The theme was not added, because only an app with a build target has global styles. ` +
          `Add "${THEME}" to the styles of each app that shows an omnibox.`,
      );
      return;
    }

    build.options ??= {};
    addToStyles(build.options);
    // The styles of a configuration replace those of the target.
    for (const configuration of Object.values(build.configurations ?? {})) {
      if (configuration?.['styles']) addToStyles(configuration);
    }
    await writeWorkspace(tree, workspace);
  };
}

function findAppBuild(workspace: WorkspaceDefinition, name?: string): TargetDefinition | undefined {
  const hasNoApp = [...workspace.projects.values()].every(isLibrary);
  if (hasNoApp && !name) return undefined;
  const project = findProject(workspace, name);
  return isLibrary(project) ? undefined : project.targets.get('build');
}

/** The theme goes first, so that the app's own styles override it. */
function addToStyles(options: BuildOptions): void {
  const styles = (options['styles'] ?? []) as Style[];
  if (!styles.some(isTheme)) options['styles'] = [THEME, ...styles];
}

function isTheme(style: Style): boolean {
  const path = typeof style === 'string' ? style : style.input;
  return path === THEME || path.endsWith(`/${THEME}`);
}

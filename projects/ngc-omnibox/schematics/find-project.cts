import { SchematicsException } from '@angular-devkit/schematics';
import type { ProjectDefinition, WorkspaceDefinition } from '@schematics/angular/utility';

/** The named project, or else the workspace's only app. */
export function findProject({ projects }: WorkspaceDefinition, name?: string): ProjectDefinition {
  const apps = [...projects.values()].filter(
    ({ extensions }) => extensions['projectType'] === 'application',
  );
  const project = name ? projects.get(name) : apps.length === 1 ? apps[0] : undefined;
  if (project) return project;
  throw new SchematicsException(
    `Name one of these projects with --project: ${[...projects.keys()].join(', ')}.`,
  );
}

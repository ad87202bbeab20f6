import { SchematicsException } from '@angular-devkit/schematics';
import type { ProjectDefinition, WorkspaceDefinition } from '@schematics/angular/utility';

/** The named project, or else the workspace's only app, or else its only project. */
export function findProject({ projects }: WorkspaceDefinition, name?: string): ProjectDefinition {
  const all = [...projects.values()];
  if (all.length === 0) {
    throw new SchematicsException(
      'The workspace has no project. Generate an app or a library first.',
    );
  }
  const apps = all.filter((project) => !isLibrary(project));
  const candidates = apps.length > 0 ? apps : all;
  const onlyCandidate = candidates.length === 1 ? candidates[0] : undefined;
  const project = name ? projects.get(name) : onlyCandidate;
  if (project) return project;
  throw new SchematicsException(
    `Name one of these projects with --project: ${[...projects.keys()].join(', ')}.`,
  );
}

export function isLibrary({ extensions }: ProjectDefinition): boolean {
  return extensions['projectType'] === 'library';
}

import { chain, noop, Rule } from '@angular-devkit/schematics';
import { addPeers } from './peers.cjs';
import { addTheme } from './theme.cjs';

/** Installs the peers at the app's own Angular version, and adds the theme if asked. */
export function ngAdd(options: { project?: string; theme: boolean }): Rule {
  return chain([addPeers(), options.theme ? addTheme(options.project) : noop(), offerStarters()]);
}

function offerStarters(): Rule {
  return (_, { logger }) => {
    logger.info('For a starter component, run: ng generate ngc-omnibox:autocomplete NAME');
    logger.info('There are also ngc-omnibox:select and ngc-omnibox:multi-select.');
  };
}

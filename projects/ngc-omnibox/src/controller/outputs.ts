import type { Proposal } from '../state/events';
import type { OmniboxController } from './controller';
import type { Core } from './core';
import type { OmniboxChoiceEvent } from './events';
import { STATUS } from './points';
import { warnOfFailure } from './warnings';

/** Emits what the state reports through the controller's outputs, with `omnibox` added. */
export function connectOutputs({ omnibox, state, register }: Core): void {
  const { events, search } = state;
  events.on('proposed', (proposal) => {
    const output = proposal.kind === 'choose' ? omnibox.chosen : omnibox.unchosen;
    output.emit(toChoiceEvent(proposal, omnibox));
  });
  events.on('shownChanged', (isShown) => {
    const output = isShown ? omnibox.suggestionsShown : omnibox.suggestionsHidden;
    output.emit({ suggestions: search.rows().suggestions, omnibox });
  });
  events.on('entered', (event) => omnibox.focused.emit({ event: event as FocusEvent, omnibox }));
  events.on('left', (event) => omnibox.blurred.emit({ event: event as FocusEvent, omnibox }));
  events.on('submitted', (query) => omnibox.submitted.emit({ query, omnibox }));
  events.on('failed', ({ error, query, of }) => {
    if (ngDevMode) {
      const isShown =
        of === 'source' && register.all(STATUS).some(({ status }) => status === 'error');
      warnOfFailure(of, error, { isShown });
    }
    omnibox.sourceError.emit({ error, query, omnibox });
  });
  events.on('summaryChanged', (summary) => omnibox.stateChange.emit(summary));
}

function toChoiceEvent(
  proposal: Proposal,
  omnibox: OmniboxController,
): OmniboxChoiceEvent<unknown> {
  return {
    choice: proposal.choice,
    omnibox,
    sourceEvent: proposal.cause as Event | undefined,
    get isDefaultPrevented() {
      return proposal.isHeldBack;
    },
    preventDefault: () => {
      proposal.isHeldBack = true;
    },
    performDefault: proposal.perform,
  };
}

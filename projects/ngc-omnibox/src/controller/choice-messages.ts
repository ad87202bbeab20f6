import { injectOmniboxMessages } from './defaults';
import type { OmniboxMessages } from './messages';

type ChoiceMessage =
  'choices' | 'choice' | 'added' | 'removed' | 'full' | 'refused' | 'creating' | 'incomplete';
type ChoiceMessages = Required<Pick<OmniboxMessages, ChoiceMessage>>;

/** More labels than this are counted, and not read out. */
const MAX_LABELS = 10;

const listOrCount = (labels: readonly string[], noun: string) =>
  labels.length > MAX_LABELS ? `${labels.length} ${noun}` : labels.join(', ');

const CHOICE_MESSAGES: ChoiceMessages = {
  choices: (labels) =>
    labels.length > MAX_LABELS
      ? `${labels.length} chosen.`
      : `${labels.length} chosen: ${labels.join(', ')}.`,
  choice: (label, position, total) => `${label}, ${position} of ${total}. Backspace removes it.`,
  added: (labels) => `${listOrCount(labels, 'choices')} added.`,
  removed: (labels) => `${listOrCount(labels, 'choices')} removed.`,
  refused: (texts) => `${listOrCount(texts, 'entries')} not accepted.`,
  creating: (texts) => `Adding ${listOrCount(texts, 'entries')}.`,
  incomplete: 'Not all suggestions could be loaded, so nothing has changed.',
  full: (max) => `No more than ${max} can be chosen.`,
};

export function injectChoiceMessages(): ChoiceMessages {
  return injectOmniboxMessages(CHOICE_MESSAGES);
}

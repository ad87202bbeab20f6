import { injectDefaults } from '../controller/defaults';
import type { ChoiceMessage, OmniboxMessages } from '../controller/messages';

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
  full: (max) => `No more than ${max} can be chosen.`,
};

export function injectChoiceMessages(): ChoiceMessages {
  return { ...CHOICE_MESSAGES, ...injectDefaults().messages };
}

import type { ChoiceMessage, OmniboxMessages } from '../controller/messages';

export const CHOICE_MESSAGES: Pick<OmniboxMessages, ChoiceMessage> = {
  choices: (labels) => `${labels.length} chosen: ${labels.join(', ')}.`,
  choice: (label, position, total) => `${label}, ${position} of ${total}. Backspace removes it.`,
  added: (labels) => `${labels.join(', ')} added.`,
  removed: (labels) => `${labels.join(', ')} removed.`,
  full: (max) => `No more than ${max} can be chosen.`,
};

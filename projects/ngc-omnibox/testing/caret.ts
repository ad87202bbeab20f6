import { TestElement, TestKey } from '@angular/cdk/testing';

// A unit test's keys are fakes, which move no caret. There the element itself is within reach.

export async function moveCaret(field: TestElement, offset: number): Promise<void> {
  await field.focus();
  const element = await elementOf(field);
  const distance = offset - (await field.getProperty<number>('selectionEnd'));
  const key = distance < 0 ? TestKey.LEFT_ARROW : TestKey.RIGHT_ARROW;
  element?.setSelectionRange(offset, offset);
  if (distance) await field.sendKeys(...Array<TestKey>(element ? 1 : Math.abs(distance)).fill(key));
}

export async function typeAtCaret(field: TestElement, text: string): Promise<void> {
  await field.focus();
  const element = await elementOf(field);
  if (!element) return field.sendKeys(text);
  for (const letter of text) {
    element.setRangeText(letter, element.selectionStart, element.selectionEnd, 'end');
    await field.dispatchEvent('input', { inputType: 'insertText' });
  }
}

/** The focused field, unless a driver stands between the test and the browser. */
async function elementOf(field: TestElement): Promise<HTMLTextAreaElement | undefined> {
  let active = (await field.getProperty<Partial<Document> | null>('ownerDocument'))?.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active && 'setRangeText' in active ? (active as HTMLTextAreaElement) : undefined;
}

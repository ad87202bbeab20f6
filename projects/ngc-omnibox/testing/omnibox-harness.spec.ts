import { TestKey } from '@angular/cdk/testing';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { OmniboxHarness } from 'ngc-omnibox/testing';
import { cityBox, FIELD, LISBON, panel, PARIS, render } from '../specs/render';

describe('OmniboxHarness', () => {
  it('reaches a panel in an overlay', async () => {
    const content = FIELD + panel().replace('>', ' ngcOmniboxOverlay>');
    const { user, control } = await render(
      cityBox('', content),
      {},
      { imports: [NgcOmniboxOverlay] },
    );
    await user.enterText('z');
    expect(await user.getStatus()).toBe('empty');
    await user.clear();
    await user.enterText('li');
    await user.press(TestKey.DOWN_ARROW);
    const [lima] = await user.getOptions();
    expect([await lima.isHighlighted(), await lima.isChosen(), await lima.isDisabled()]).toEqual([
      true,
      false,
      false,
    ]);
    await user.selectOption({ text: /bon/ });
    expect([control.value, await user.isFocused()]).toEqual([LISBON, true]);
  });

  it('finds an omnibox by its text, and says what is shown when no option matches', async () => {
    const { loader, control } = await render();
    control.setValue(PARIS);
    expect(await loader.hasHarness(OmniboxHarness.with({ text: 'Lima' }))).toBe(false);
    const user = await loader.getHarness(OmniboxHarness.with({ text: 'Paris' }));
    await expect(user.selectOption({ text: 'Rome' })).rejects.toThrow(/Rome.*Shown: \[\]/);
  });
});

it('works in a window without focus, where the browser sends no focus events', async () => {
  const types = ['focus', 'focusin', 'blur', 'focusout'];
  const swallow = (event) => event.isTrusted && event.stopImmediatePropagation();
  const { user, control } = await render();
  for (const type of types) window.addEventListener(type, swallow, true);
  await user.enterText('li');
  await user.blur();
  for (const type of types) window.removeEventListener(type, swallow, true);
  expect([control.value, control.touched]).toEqual(['li', true]);
});

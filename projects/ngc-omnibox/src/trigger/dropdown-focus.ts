import { afterNextRender } from '@angular/core';
import { Core, hear } from '../controller/core';
import { afterRenderWhile } from '../dom/after-render-while';
import { activeElement } from '../dom/elements';
import { injectCatchUp } from '../host/catch-up';
import { enterWidget } from '../state/commands/focusing';
import { closeList, openList } from '../state/commands/opening';

/** Moves focus between a trigger and the field in its panel. */
export class DropdownFocus {
  readonly #core: Core;
  readonly #button: HTMLElement;
  readonly #catchUp = injectCatchUp();
  /** A field that took focus after a touch would raise the keyboard over the list. */
  #openedBy: 'touch' | 'other' = 'other';
  /** True from an opening until the field can take focus, which is once the panel is in place. */
  #isFieldDue = false;

  constructor(core: Core, button: HTMLElement) {
    const { state } = core;
    this.#core = core;
    this.#button = button;
    hear('shownChanged', (isShown) => {
      this.#isFieldDue = isShown && this.#openedBy !== 'touch';
      if (!isShown) this.#openedBy = 'other';
    });
    afterRenderWhile(state.list.isShown, () => this.#focusFieldIfDue());
    // The user may have focused the server's page before the app started.
    afterNextRender(() => {
      if (activeElement(button) === button) state.run(() => this.#enter());
    });
  }

  /** Not for use within a command, since it renders the panel. */
  open(by: 'touch' | 'other' = 'other'): void {
    const { omnibox, state } = this.#core;
    if (omnibox.isDisabled()) return;
    this.#openedBy = by;
    state.run(() => {
      if (!state.list.isOpen()) this.#button.focus({ preventScroll: true });
      this.#enter();
      openList(state);
    });
    // The next key may come before the next render, and must find the field in focus.
    if (this.#isFieldDue) this.#catchUp();
  }

  toggle(by: 'touch' | 'other'): void {
    const { state } = this.#core;
    if (state.list.isOpen()) state.run(() => closeList(state));
    else this.open(by);
  }

  /** Focuses the field while the panel shows it, and else the button. */
  restore(options?: FocusOptions): void {
    const { omnibox, state } = this.#core;
    const field = state.list.isShown() ? omnibox.fieldElement() : null;
    if (field && activeElement(field) === field) return;
    if (field && this.#openedBy !== 'touch') field.focus({ preventScroll: true });
    if (!field || activeElement(field) !== field) this.#button.focus(options);
  }

  #focusFieldIfDue(): void {
    const field = this.#core.omnibox.fieldElement();
    if (!this.#isFieldDue || !field) return;
    this.#isFieldDue = false;
    field.focus({ preventScroll: true });
  }

  #enter(): void {
    enterWidget(this.#core.state, 'elsewhere', new FocusEvent('focusin'));
  }
}

import { EmbeddedViewRef, inject, TemplateRef, ViewContainerRef } from '@angular/core';
import { firstElement } from './elements';

/** One view of a directive's template, which is there or not. */
export class OptionalView<Context extends object> {
  readonly #container = inject(ViewContainerRef);
  readonly #template: TemplateRef<Context>;
  #view?: EmbeddedViewRef<Context>;

  constructor(template: TemplateRef<Context>) {
    this.#template = template;
  }

  get context(): Context | undefined {
    return this.#view?.context;
  }

  get element(): HTMLElement | undefined {
    return firstElement(this.#view?.rootNodes ?? []);
  }

  /** Renders at once. */
  show(context: Context): void {
    this.#view ??= this.#container.createEmbeddedView(this.#template, context);
    Object.assign(this.#view.context, context);
    this.#view.detectChanges();
  }

  hide(): void {
    this.#container.clear();
    this.#view = undefined;
  }
}

// Uses the members of the component, directives and pipes, as an app does after a view query.
import { ElementRef, OutputEmitterRef, Signal } from '@angular/core';
import { ControlValueAccessor, NgControl } from '@angular/forms';
import { ErrorStateMatcher } from '@angular/material/core';
import { MatFormFieldControl } from '@angular/material/form-field';
import {
  NgcOmnibox,
  NgcOmniboxCategory,
  NgcOmniboxChoice,
  NgcOmniboxHighlightMatchPipe,
  NgcOmniboxItem,
  NgcOmniboxMatchPartsPipe,
  OmniboxController,
  OmniboxMatchPart,
} from 'ngc-omnibox';
import { NgcOmniboxMatField } from 'ngc-omnibox/material';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { Subject } from 'rxjs';
import { City, every, Maybe, pin } from './pin';

const host = every<NgcOmnibox<City>>();
pin<Signal<City | undefined>>(host.value);
pin<OutputEmitterRef<City>>(host.valueChange);
pin<Signal<Maybe<string>>>(host.query);
pin<OutputEmitterRef<string>>(host.queryChange);
pin<OmniboxController>(host.omnibox);
pin<ControlValueAccessor>(every<NgcOmnibox>());
host.writeValue(every<unknown>());
host.registerOnChange(every<(value: unknown) => void>());
host.registerOnTouched(every<() => void>());
host.setDisabledState(every<boolean>());

type Owner = Signal<OmniboxController<City> | undefined>;
pin<Owner>(every<NgcOmniboxItem<City>>().ngcOmniboxItemOf);
pin<Owner>(every<NgcOmniboxCategory<City>>().ngcOmniboxCategoryOf);
pin<Owner>(every<NgcOmniboxChoice<City>>().ngcOmniboxChoiceOf);

const text = every<Maybe<string | number>>();
const query = every<Maybe<string>>();
pin<OmniboxMatchPart[]>(new NgcOmniboxMatchPartsPipe().transform(text, query));
pin<string>(every<NgcOmniboxHighlightMatchPipe>().transform(text, query));
pin<string>(new NgcOmniboxHighlightMatchPipe().transform(text, query, every<string | undefined>()));

const overlay = every<NgcOmniboxOverlay>();
pin<Signal<Maybe<'' | Element | ElementRef<Element>>>>(overlay.ngcOmniboxOverlay);

const matField = every<NgcOmniboxMatField>();
pin<Signal<ErrorStateMatcher | undefined>>(matField.errorStateMatcher);
pin<Subject<void>>(matField.stateChanges);
pin<NgControl | null>(matField.ngControl);
pin<'ngc-omnibox'>(matField.controlType);
pin<unknown>(matField.value);
pin<string>(matField.id);
pin<string>(matField.placeholder);
pin<boolean>(matField.focused);
pin<boolean>(matField.empty);
pin<boolean>(matField.shouldLabelFloat);
pin<boolean>(matField.required);
pin<boolean>(matField.disabled);
pin<boolean>(matField.errorState);
pin<string[]>(matField.describedByIds);
pin<MatFormFieldControl<unknown>>(matField);
matField.setDescribedByIds(every<string[]>());
matField.onContainerClick();

import { beforeCall } from './before-call';

// This is the only file that uses anything of Angular's which is not public.

/** What we read of a field of signal forms, which reach a value accessor through a stand-in control. */
export interface SignalField {
  controlValue(): unknown;
  value(): unknown;
  submitting(): boolean;
  nodeState?: object;
}

/**
 * Signal forms have no public way to hear of a reset or a submit in time, so the private methods
 * that they pass through are wrapped. A submit begins by touching each field, as any app may do.
 */
export function watchSignalField(
  field: SignalField,
  { onReset, onSubmit, onTouch }: { onReset(): void; onSubmit(): void; onTouch(): void },
): (() => void)[] {
  const { nodeState = {} } = field;
  if (ngDevMode && !('markAsTouched' in nodeState && 'markAsUntouched' in nodeState)) {
    console.warn(
      'ngc-omnibox: this version of signal forms does not tell of reset() and submit(), so typed text ' +
        'may outlast the one and miss the other. Update ngc-omnibox.',
    );
  }
  const touch = () => {
    onTouch();
    queueMicrotask(() => {
      if (field.submitting()) onSubmit();
    });
  };
  return [
    beforeCall(nodeState, 'markAsUntouched', onReset),
    beforeCall(nodeState, 'markAsTouched', touch),
  ];
}

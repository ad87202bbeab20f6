/** With `showMissingValues`, stands among the choices for a stored value that no suggestion has. */
export class OmniboxMissingValue {
  constructor(readonly value: unknown) {}
}

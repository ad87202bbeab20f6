/**
 * The rules for the value, as docs/forms.md states them, in terms of what the user and the app do.
 * It shares no code with the library, and knows nothing of its states. Values are ids or free text.
 */
export class ValueModel {
  /** What the user has typed and not yet committed, or `null`. */
  typed = null;
  /** Whether the user has asked for a pick that may still come with a reply. */
  isWaiting = false;

  #isTextHeld = false;
  #mayBeUsed = false;
  #hasMoved = false;
  #pressed;
  #earlierRequests = [];
  #nameOf;

  constructor(
    readonly mode,
    public value,
    nameOf,
  ) {
    this.#nameOf = nameOf;
  }

  get #isMultiple() {
    return this.mode === 'multiple';
  }

  get #restsOnValue() {
    return this.mode === 'requireMatch' && this.value !== null && this.typed === null;
  }

  type(text) {
    this.typed = text;
    this.#isTextHeld = this.#hasMoved = this.isWaiting = false;
    if (!text && !this.#isMultiple) this.value = null;
  }

  /** `row` and `chip` are what the user sees highlighted. */
  press(key, { row, chip, showsRows }) {
    const onlyOpens = !showsRows && this.#restsOnValue;
    if (/^(ArrowDown|ArrowUp|PageDown)$/.test(key) && !onlyOpens) this.#hasMoved = true;
    if (key === 'Enter') this.isWaiting = true;
    if (key === 'Enter' && !row && !this.mode) this.#commit();
    if (key === 'Escape' && this.mode && !chip) this.typed = null;
  }

  click(pressed) {
    this.#pressed = pressed;
    this.isWaiting = true;
  }

  close() {
    this.#hasMoved = false;
  }

  /** Says which rule a pick breaks, if any. */
  faultOfPick({ id, request }, how) {
    const isLooking = !this.typed && !this.#hasMoved;
    const isReplaced = !this.#isMultiple && this.value !== null && id !== this.value;
    if (id === 3) return 'it is not selectable';
    // Rule 1: looking is not choosing.
    if (how === 'Enter' && isLooking && isReplaced) return 'Enter replaced the value unasked';
    // Rule 2: only a row that the user saw for this query.
    if (how === 'Tab' && isLooking) return 'Tab took a row that was not asked for';
    if (this.#earlierRequests.includes(request)) return 'it is from before the user left';
    if (how === 'click' && id !== this.#pressed.id) return 'it is not the row that was pressed';
    return null;
  }

  add(id) {
    if (!this.#isMultiple) this.value = id;
    else if (!this.value.includes(id)) this.value = [...this.value, id];
    this.dropTyping();
  }

  remove(id) {
    this.value = this.value.filter((each) => each !== id);
  }

  /** The text may have been used for a choice that was there already. */
  mayUseText() {
    this.#mayBeUsed = true;
  }

  /** Rule 3: a new value drops the typing, and an unchanged one does not. */
  write(value) {
    if (String(value) !== String(this.value)) this.dropTyping();
    this.value = value;
  }

  /** Rule 3: typing does not outlive a reset. */
  reset(value) {
    this.value = value;
    this.dropTyping();
  }

  dropTyping() {
    this.typed = null;
    this.#isTextHeld = false;
  }

  /** Rule 4: by the time of a submit, typed free text is the value. */
  submit() {
    if (!this.mode && !this.#isTextHeld) this.#commit();
  }

  /** Rule 5: a pick that is held back changes nothing, wherever focus goes. */
  hold() {
    this.#isTextHeld = true;
    return this.typed;
  }

  letThrough(id, typedThen) {
    const { typed } = this;
    const isTextHeld = this.#isTextHeld;
    this.add(id);
    if (typed === typedThen) return;
    this.typed = typed;
    this.#isTextHeld = isTextHeld;
  }

  leave(requests) {
    this.#earlierRequests = [...requests];
    if (this.mode || this.#isTextHeld) this.dropTyping();
    else this.#commit();
  }

  /** Rule 1: an untyped list that the user has not moved in rests on the value, or on nothing. */
  checkHighlight(row) {
    if (row && this.#restsOnValue && !this.#hasMoved) expect(row.id).toBe(this.value);
  }

  /** Rule 6: labels follow the data. */
  checkText(text, chips) {
    if (this.#mayBeUsed && text === '') this.dropTyping();
    this.#mayBeUsed = false;
    const ids = [this.value].flat().filter((each) => typeof each === 'number');
    const label = this.#isMultiple ? '' : (ids.map(this.#nameOf)[0] ?? this.value ?? '');
    expect([text, chips]).toEqual([this.typed ?? label, ids.map(this.#nameOf)]);
  }

  #commit() {
    if (this.typed) this.value = this.typed;
    this.dropTyping();
  }
}

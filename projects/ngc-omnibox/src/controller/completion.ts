/** A suggestion with a text under this key completes the query to that text instead of being chosen. */
export const OMNIBOX_COMPLETION: unique symbol = /* @__PURE__ */ Symbol('completion');

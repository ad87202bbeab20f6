/**
 * Has `listener` called before each call of a method, if the object has one of that name. Returns
 * the function that stops it.
 */
export function beforeCall(object: unknown, name: string, listener: () => void): () => void {
  const methods = (object ?? {}) as Record<string, (...parameters: unknown[]) => unknown>;
  const original = methods[name];
  let isListening = true;
  const wrapper = (...parameters: unknown[]) => {
    if (isListening) listener();
    return original.apply(object, parameters);
  };
  if (name in methods) methods[name] = wrapper;
  return () => {
    isListening = false;
    // Another omnibox may have wrapped the wrapper, which must then stay.
    if (methods[name] === wrapper) methods[name] = original;
  };
}

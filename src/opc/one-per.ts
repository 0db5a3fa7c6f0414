/** Makes a getter for something of which each package, part or element has one, made on first use. */
export function onePer<Key extends object, T>(make: (key: Key) => T): (key: Key) => T {
  const made = new WeakMap<Key, T>();
  return (key) => {
    let value = made.get(key);
    if (value === undefined && !made.has(key)) made.set(key, (value = make(key)));
    return value!;
  };
}

/** Makes a getter for a fact about a text, which holds for as long as its owner gives the same text. */
export function perText<T>(find: (text: string) => T): (owner: object, text: string) => T {
  const known = new WeakMap<object, { text: string; fact: T }>();
  return (owner, text) => {
    if (known.get(owner)?.text !== text) known.set(owner, { text, fact: find(text) });
    return known.get(owner)!.fact;
  };
}

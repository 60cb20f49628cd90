// Iterators as objects, since a loop over a generator takes over twice as long.

/** The prototype of the host's iterators makes a class's iterable, and brings `map` and `take` where they exist. */
export function asIterator<Class extends { prototype: object }>(type: Class): Class {
  Object.setPrototypeOf(type.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
  return type;
}

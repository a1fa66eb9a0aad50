/** A memo that forgets what was not asked for lately. Fits sweep the grid, so old entries never return. */
export class Recent<Key, Value> {
  #young = new Map<Key, Value>();
  #old = new Map<Key, Value>();

  constructor(
    private readonly capacity: number,
    private readonly make: (key: Key) => Value,
  ) {}

  get(key: Key): Value {
    let value = this.#young.get(key);
    if (value !== undefined) return value;
    value = this.#old.get(key) ?? this.make(key);
    if (this.#young.size === this.capacity) [this.#old, this.#young] = [this.#young, new Map()];
    this.#young.set(key, value);
    return value;
  }
}

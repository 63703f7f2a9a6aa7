interface Weighted<Value> {
  value: Value
  weight: number
}

/** Keeps what was used lately, up to a total weight. It forgets half at a time, so a hit reorders nothing. */
export class RecentCache<Value> {
  private young = new Map<string, Weighted<Value>>()
  private old = new Map<string, Weighted<Value>>()
  private youngWeight = 0

  constructor(private readonly capacity: number) {}

  get(key: string): Value | undefined {
    const young = this.young.get(key)
    if (young) return young.value
    const old = this.old.get(key)
    if (old) this.set(key, old.value, old.weight)
    return old?.value
  }

  set(key: string, value: Value, weight: number): void {
    if (this.youngWeight + weight > this.capacity / 2) {
      this.old = this.young
      this.young = new Map()
      this.youngWeight = 0
    }
    this.young.set(key, { value, weight })
    this.youngWeight += weight
  }

  clear(): void {
    this.young.clear()
    this.old.clear()
    this.youngWeight = 0
  }
}

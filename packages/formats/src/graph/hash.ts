/** A hash starts from this, so that no file collides every time. No result depends on it. */
export function randomSeed(): number {
  return (Math.random() * 2 ** 32) | 0;
}

/** The hash with one more 32-bit unit. */
export function mix(hash: number, unit: number): number {
  const product = Math.imul(hash ^ unit, 0x5bd1e995);
  return product ^ (product >>> 15);
}

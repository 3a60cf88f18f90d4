// What `#threads` is outside Node.

export function createWorkers(): undefined {
  return undefined;
}

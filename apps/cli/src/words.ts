/** With thousands separators. `toLocaleString` would load Intl, which is slow to start. */
export function number(value: number): string {
  return String(value).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${number(count)} ${count === 1 ? one : many}`;
}

/** How good an answer is, as in "17 paths, optimal". */
export function describeAnswer(paths: number, lowerBound: number): string {
  const quality =
    paths === lowerBound
      ? "optimal"
      : `at most ${counted(paths - lowerBound, "path")} above the optimum`;
  return `${counted(paths, "path")}, ${quality}`;
}

/** How good a cost is, as in "cost 210, at most 5% above the least (lower bound 200)". */
export function describeCost(cost: number, bound = -Infinity): string {
  if (cost <= bound) return `cost ${number(cost)}, the least for so few paths`;
  if (bound === -Infinity) return `cost ${number(cost)}`;
  const gap =
    bound > 0
      ? `${number(roundUp((100 * (cost - bound)) / bound))}%`
      : number(roundUp(cost - bound));
  return `cost ${number(cost)}, at most ${gap} above the least (lower bound ${number(bound)})`;
}

/** To two significant digits, so that "at most" stays true. The noise of doubles is not rounded up. */
function roundUp(value: number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.ceil(value / unit - 1e-9) * unit).toPrecision(2));
}

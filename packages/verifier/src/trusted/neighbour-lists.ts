/** Beyond this length, a list is left to the built-in sort. */
const MAX_INSERTIONS = 16;

/**
 * Each vertex's neighbours in rising order, without loops and repeats. The arcs are first dealt to
 * buckets of consecutive tails, so that each bucket is sorted within the processor's cache.
 */
export function listNeighbours(size: number, endpoints: ArrayLike<number>) {
  const shift = Math.min(16, (34 - Math.clz32(size)) >> 1);
  const width = 1 << shift;
  const { firsts, tails, heads } = dealArcs(size, endpoints, shift);
  const start = new Int32Array(size + 1);
  const next = new Int32Array(width + 1);
  let kept = 0;
  let lists = new Int32Array(0);
  for (let bucket = 0, v = 0; v < size; bucket++) {
    const [from, to] = [firsts[bucket], firsts[bucket + 1]];
    if (lists.length < to - from) lists = new Int32Array(to - from);
    next.fill(0);
    for (let i = from; i < to; i++) next[tails[i] + 1]++;
    for (let tail = 0; tail < width; tail++) next[tail + 1] += next[tail];
    for (let i = from; i < to; i++) lists[next[tails[i]]++] = heads[i];

    // The finished lists overwrite `heads`, up to this bucket's end at most.
    for (let tail = 0, i = 0; tail < width && v < size; tail++, v++) {
      sort(lists, i, next[tail]);
      for (let previous = -1; i < next[tail]; previous = lists[i++]) {
        if (lists[i] !== previous && lists[i] !== v) heads[kept++] = lists[i];
      }
      start[v + 1] = kept;
    }
  }
  return { start, end: start.subarray(1), neighbours: heads.subarray(0, kept) };
}

/** Both arcs of each edge. Bucket b starts at `firsts[b]`, and counts its tails from `b << shift`. */
function dealArcs(size: number, endpoints: ArrayLike<number>, shift: number) {
  const firsts = new Int32Array((size >> shift) + 2);
  for (let i = 0; i < endpoints.length; i++) firsts[(endpoints[i] >> shift) + 1]++;
  for (let bucket = 1; bucket < firsts.length; bucket++) firsts[bucket] += firsts[bucket - 1];
  const next = firsts.slice();
  const tails = new Uint16Array(endpoints.length);
  const heads = new Int32Array(endpoints.length);
  for (let i = 0; i < endpoints.length; i++) {
    const bucket = endpoints[i] >> shift;
    tails[next[bucket]] = endpoints[i] - (bucket << shift);
    heads[next[bucket]++] = endpoints[i ^ 1];
  }
  return { firsts, tails, heads };
}

function sort(values: Int32Array, from: number, to: number): void {
  if (to - from > MAX_INSERTIONS) return void values.subarray(from, to).sort();
  for (let i = from + 1; i < to; i++) {
    const value = values[i];
    let at = i;
    for (; at > from && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}

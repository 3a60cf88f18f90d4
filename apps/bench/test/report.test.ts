import { describe, expect, test } from "vitest";
import { count } from "../src/report/format.js";
import { plotGaps } from "../src/report/plot.js";
import { Sheet } from "../src/report/sheet.js";
import { Target } from "../src/report/target.js";

describe("a target", () => {
  const verdict = (target, values) => {
    values.forEach((value, i) => target.record(`g${i}`, value));
    return target.summary(false).slice(1);
  };

  test("is met up to its limit, and shows its worst figure", () => {
    expect(verdict(Target.atMost("", 20, count), [3, 20, 5])).toEqual(["20 (g1)", "met"]);
    expect(verdict(Target.atLeast("", 5, count), [9, 7, 5])).toEqual(["5 (g2)", "met"]);
  });

  test("is missed by one figure", () => {
    expect(verdict(Target.atMost("", 20, count), [21, 3])[1]).toBe("**missed** on 1 of 2");
    expect(verdict(Target.atLeast("", 5, count), [4])[1]).toBe("**missed**");
  });

  test("is not met by no figure, nor by one that is not a number", () => {
    expect(verdict(Target.atMost("", 20, count), [])[1]).toBe("not measured");
    expect(verdict(Target.atMost("", 20, count), [NaN])[1]).toBe("**missed**");
  });
});

test("a row that fails keeps the other rows, and keeps the target from being met", async () => {
  const sheet = new Sheet(
    () => true,
    () => {},
  );
  const target = sheet.aim(Target.atMost("cost", 2, count));
  sheet.header = ["graph", "cost"];
  await sheet.row("a|b", () => Promise.reject(new Error("no <memory>")));
  await sheet.row("c", async () => [target.record("c", 1)]);
  expect(sheet.verdicts()).toEqual([["cost: at most 2", "1", "incomplete"]]);
  expect(sheet.toMarkdown()).toContain("| a\\|b |  | **failed** |\n| c | 1 | met |");
  expect(sheet.toMarkdown()).toContain("no \\<memory\\>");
});

test("the plot steps down to the line for optimal, and keeps names as text", () => {
  const history = [
    { paths: 100, lowerBound: 90, seconds: 0 },
    { paths: 95, lowerBound: 95, seconds: 99 },
  ];
  const svg = plotGaps([{ name: "<b>&", history, seconds: 99 }], 30);
  expect(svg).toContain('d="M80 74H80V74H610V345H610M');
  expect(svg).toContain("&#60;b&#62;&#38;");
});

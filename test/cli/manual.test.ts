import { spawnSync } from "node:child_process";
import { Interrupted } from "../../src/cli/InputLines";
import { facePrompter } from "../../src/cli/manual";

function dice(args: string[], input: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["dist/cli.mjs", "--manual", ...args], {
    input,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

test.each([
  [["2d8+1d12"], "7, 3\n\n11\n", "2d8 (7, 3) + 1d12 (11) = 21\n"],
  [["1d6", "-t", "2"], "2\n5", "1d6 (2) = 2\n1d6 (5) = 5\n"],
  [["1d10+1d100"], "0 00", "1d10 (10) + 1d100 (100) = 110\n"],
  [["4dF"], "- 0 + +", "4dF (-1, 0, 1, 1) = 1\n"],
  [["4dF"], "-1 0 1 1", "4dF (-1, 0, 1, 1) = 1\n"],
  [["4dF"], "1 2 3 3", "4dF (-1, 0, 1, 1) = 1\n"],
  [["1d{heads,tails}"], "Tails", "tails ← 1d{heads,tails} (tails)\n"],
  [["@w", "--var", "w=1d4"], "3", "@w (1d4 (3)) = 3\n"],
  [[], "1d20\n17\n2+2\n2d4\n2 3\n", "1d20 (17) = 17\n2 + 2 = 4\n2d4 (2, 3) = 5\n"],
])("%j takes its faces from a pipe", (args, input, stdout) => {
  expect(dice(args, input)).toEqual({ status: 0, stdout, stderr: "" });
});

test.each([
  ["7 1", "`7` is not a face"],
  ["1 two", "`two` is not a face"],
  ["1 2 3", "2, not 3"],
  ["1", "ended"],
])("%j for 2d6 is an error", (input, said) => {
  expect(dice(["2d6"], input)).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(said) });
});

test("a Fate die is not mistaken for a d3", () => {
  expect(dice(["2dF"], "-1 2").stderr).toContain("`2` is not a face of a Fate die");
});

test("a terminal is asked again for what is wrong or missing, until its input ends", async () => {
  const errors = jest.spyOn(process.stderr, "write").mockReturnValue(true);
  const typed = ["8 9", "8", "3 12"];
  const numbered = { type: "numbered" } as const;
  const next = jest.fn(async () => typed.shift());
  const ask = facePrompter({ isTerminal: true, next } as never, {});
  expect(await ask([8, 8, 12], [numbered, numbered, numbered])).toEqual([8, 3, 12]);
  expect(next.mock.calls.flat()).toEqual(["Roll 2d8, 1d12: ", "Roll 2d8, 1d12: ", "Roll 1d8, 1d12: "]);
  expect(errors).toHaveBeenCalledTimes(1);
  errors.mockRestore();
  await expect(ask([6], [numbered])).rejects.toBeInstanceOf(Interrupted);
});

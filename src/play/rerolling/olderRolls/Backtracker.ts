/**
 * Tries every combination of a series of choices, depth first. The caller runs its code, which calls `choose` wherever
 * it has to guess. If that fails, it calls `advance` and runs the code again from the start.
 *
 * Code that makes two choices of two options gets 0 and 0, then 0 and 1, then 1 and 0, then 1 and 1.
 */
export class Backtracker {
  private readonly choices: { option: number; options: number }[] = [];
  /** How many choices the current attempt has made. */
  private choicesMade = 0;

  /** A number from 0 to `options - 1`. */
  choose(options: number): number {
    if (options < 2) return 0;
    const choice = (this.choices[this.choicesMade++] ??= { option: 0, options });
    return choice.option;
  }

  /** Moves on to the next combination, or returns false if all have been tried. */
  advance(): boolean {
    // Choices that the failed attempt never reached cannot be why it failed.
    this.choices.length = this.choicesMade;
    this.choicesMade = 0;
    for (let last = this.choices.at(-1); last; last = this.choices.at(-1)) {
      if (++last.option < last.options) return true;
      this.choices.pop();
    }
    return false;
  }
}

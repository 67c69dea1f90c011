// Rolling a stat or a skill by name.
import { DiceError, invalidArgument } from "../errors";
import { meets } from "../roller/arithmetic";
import { DiceRoller } from "../roller/DiceRoller";
import type { Roll } from "../roller/rollTypes";
import { partsOf } from "../syntax/shape";
import type { CompareOperation, TreePart } from "../syntax/tree";
import { quote } from "../text";
import { findName, unknownName } from "./names";
import { SUBJECT, toNative } from "./notation";
import { readSheet } from "./sheet";
import type { CustomCritical, Sheet } from "./types";

export interface SheetRollOptions {
  roller?: DiceRoller;
}

export interface SheetRoll {
  roll: Roll;
  /** Whether the total met the comparison, if the notation has one. */
  success?: boolean;
  /** "Critical Success", "Critical Failure", or the name of a custom critical. */
  critical?: string;
}

type NamedCritical = [name: string, critical: CustomCritical];

/** Rolls some of a template's notation. Undefined if that needs `$` and there is none. */
type RollNotation = (notation: string) => Roll | undefined;

const COMPARISONS: Record<CustomCritical["sign"], CompareOperation> = {
  "<": "<<",
  ">": ">>",
  "<=": "<",
  ">=": ">",
  "!=": "<>",
  "==": "=",
};

export function rollerOf(options: SheetRollOptions | undefined): DiceRoller {
  const roller = options?.roller ?? new DiceRoller();
  if (!roller.engine) throw invalidArgument("roller must be a DiceRoller.");
  return roller;
}

/** What the kept dice of the first dice term show. */
function naturalOf(roll: Roll): number {
  const dice = (partsOf(roll as unknown as TreePart) as unknown as Roll[]).find(
    (part) => part.type === "die" && part.valid,
  );
  return dice?.type === "die" ? dice.rolls.reduce((sum, die) => sum + (die.valid ? die.roll : 0), 0) : NaN;
}

/** Of the criticals that apply, the one whose threshold is nearest wins: an extreme success is also a major one. */
function resultOf(roll: Roll, criticals: NamedCritical[], rollNotation: RollNotation): SheetRoll {
  const tested = roll.type === "check" ? roll.left : roll;
  let nearest: { name: string; distance: number } | undefined;
  for (const [name, { sign, value, onNaturalDice }] of criticals) {
    const threshold = rollNotation(value)?.value ?? NaN;
    const result = onNaturalDice ? naturalOf(tested) : tested.value;
    const distance = sign === "!=" ? Infinity : Math.abs(result - threshold);
    if (meets(result, COMPARISONS[sign], threshold) && (!nearest || distance < nearest.distance))
      nearest = { name, distance };
  }
  return { roll, ...(roll.type === "check" && { success: roll.passed }), ...(nearest && { critical: nearest.name }) };
}

/** Rolls the template's `diceType`, with `$` as the named stat. */
export function rollStat(source: Sheet, name: string, options?: SheetRollOptions): SheetRoll {
  const { stats, template } = readSheet(source);
  const roller = rollerOf(options);
  const stat = findName(Object.keys(stats), name);
  if (stat === undefined) throw unknownName("stat", name);
  if (template.statistics[stat]?.exclude) throw invalidArgument(`${quote(stat)} is not a stat that is rolled.`);
  if (!template.diceType) throw invalidArgument("The template has no diceType to roll stats with.");
  const rollNotation = (notation: string): Roll =>
    roller.roll(toNative(notation, Object.keys(stats), stat).text, { variables: stats });
  const basic = (label: string, face: number | undefined): NamedCritical[] =>
    face === undefined ? [] : [[label, { sign: "==", value: `${face}`, onNaturalDice: true, affectSkill: false }]];
  const { success, failure } = template.critical;
  const criticals = [
    ...Object.entries(template.customCritical),
    ...basic("Critical Success", success),
    ...basic("Critical Failure", failure),
  ];
  return resultOf(rollNotation(template.diceType), criticals, rollNotation);
}

/** Rolls one of the template's `damage` entries. In `Instinct (Strength)`, `$` is what stands in the parentheses. */
export function rollSkill(source: Sheet, name: string, options?: SheetRollOptions): SheetRoll {
  const { stats, template } = readSheet(source);
  const roller = rollerOf(options);
  const skills = Object.keys(template.damage);
  const skill = findName(skills, name) ?? skills.find((each) => findName([each.split("(")[0]], name));
  if (skill === undefined) throw unknownName("skill", name);

  const subjectText = skill.includes("(") ? skill.slice(skill.indexOf("(") + 1, skill.lastIndexOf(")")) : "";
  let subject: Roll | null | undefined;
  function rollSubject(): Roll | null {
    try {
      const roll = roller.roll(toNative(subjectText, Object.keys(stats)).text, { variables: stats });
      return roll.comment ? null : roll;
    } catch (error) {
      // The parentheses may just be part of the name, as in "Knife (thrown)".
      if (error instanceof DiceError && /^(INVALID_NOTATION|UNKNOWN_NAME)$/.test(error.code)) return null;
      throw error;
    }
  }
  const rollNotation: RollNotation = (notation) => {
    const { text, used } = toNative(notation, Object.keys(stats));
    if (!used.has(SUBJECT)) return roller.roll(text, { variables: stats });
    if (subject === undefined) subject = rollSubject();
    return subject ? roller.roll(text, { variables: { ...stats, [SUBJECT]: subject.value } }) : undefined;
  };

  const roll = rollNotation(template.damage[skill]);
  if (!roll) throw invalidArgument(`${quote(skill)} uses $, so its name needs a stat in parentheses.`);
  const criticals = Object.entries(template.customCritical).filter(
    ([, { affectSkill }]) => affectSkill && roll.type === "check",
  );
  const result = resultOf(roll, criticals, rollNotation);
  if (subject && !Number.isNaN(naturalOf(subject))) {
    roll.label = roll.comment = `${roll.comment ?? ""} (${subjectText} = ${subject.value})`.trim();
  }
  return result;
}

/** By game: what is rolled, and its notation. */
export const RECIPES: Record<string, Record<string, string>> = {
  "D&D 5e": {
    "Ability scores": "6#4d6kh3",
    "Attack with advantage": "2d20kh1 + 7",
    "Great Weapon Fighting": "2d6ro<2 + 4",
    "Damage per attack against AC 15": "var hit = 1d20; if @hit = 20 then 4d6+4 else if @hit+7 >= 15 then 2d6+4 else 0",
  },
  Pathfinder: {
    "Keen rapier, threat on 15 to 20": "1d20cs>15 + 9",
    "Save against DC 18": "1d20 + 6 >= 18",
  },
  Shadowrun: {
    "Hits from 12 dice": "12d6>5",
    "Rule of Six": "12d6>5!",
  },
  "World of Darkness": {
    "Difficulty 6, ones cancel": "7d10>6f1",
    "10-again": "7d10>8!",
  },
  "Savage Worlds": { "Trait die and wild die": "{1d8!, 1d6!}kh1" },
  Fate: { "Good (+3) skill": "4dF + 3" },
  "Call of Cthulhu": {
    "Skill of 60": "1d100<60",
    "Bonus die": "var ones = 1d10-1; 10*(if @ones then 2d10kl1-1 else 2d10kl1) + @ones",
  },
  L5R: { "Roll 7, keep 3": "7d10!!kh3" },
  "Blades in the Dark": {
    "Action with 3 dice": "3d6kh1",
    "Action with no dice": "2d6kl1",
  },
  GURPS: { "Skill of 12": "(3d6) <= 12" },
};

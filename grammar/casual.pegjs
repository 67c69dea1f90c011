// nodes: src/dialects/casual/nodes
// extends: dice
//
// Native notation with words around it, and with other rollers' spellings. This grammar extends dice.pegjs: a rule here
// replaces the one of that name there, which it can call as `Base_Name`.
//
// A line is parted into rolls, and each roll into three (`OneRoll`):
//
//     Longsword:   1d20 str + 5   adv, because I have the high ground
//     Opening      Formula        Closing
//
// - The formula goes on through words only while they are a short label (`InnerWords`). Anything longer ends it.
// - The words around it are a list of `Item`s: plain words, and `Phrase`s such as `adv` or `vs 15`. The grammar only
//   says what is shaped like a phrase. `parting.ts` decides from its place whether it counts or is prose.
// - Words stop at a `StrayPiece` of a roll, which `Leftover` refuses. So the `1d6` of `1d20 attack 1d6` never vanishes
//   into a comment.
// - To keep parsing linear, a look ahead never enters a formula's brackets, and stops where the next one of its kind
//   would start.

{ input = nodes.begin(input); }

Roll
  = _ Command? Wrapped? head:SpokenStatement tail:(Separator @SpokenStatement)* {
      return nodes.wholeRoll([head, ...tail], range());
    }

SpokenStatement
  = head:Binding tail:(";" _ @Binding)* rest:(";" _ &. @OneRoll / Closing) {
      return nodes.declarations(head, tail, rest);
    }
  / OneRoll

OneRoll
  = Command? opening:Opening formula:Formula closing:Closing { return nodes.oneRoll(opening, formula, closing); }

Formula
  = &{ return nodes.beginFormula(offset()); } NearName? UnclearShorthand? times:Count? NearName? expr:Expression { return { times, expr }; }

Command
  = PrivateCommand _ Recipient? { return nodes.privateRoll(range()); }
  / CommandWord _ (("a"i / "me a"i) Space _ &Dice)? { return nodes.lexeme("command", range()); }

CommandWord
  = [/!.$?] ("roll"i / "rr"i / "r"i) !Letter BotName?
  / ("roll"i / "r"i) ":"? &Space
  / ("roll"i / "r"i) &Digit &Dice
  / "!" &Dice

PrivateCommand
  = [/!.] ("gmroll"i / "gmr"i / "gr"i / "selfroll"i / "super"i? "secretroll"i / "ssr"i / "sr"i !(_ Digits _ !.) / "blindroll"i / "broll"i / "br"i / "whisper"i / "w"i) !Letter

// The `gm` of `/w gm 1d20`.
Recipient
  = &{ return nodes.isAfterWhisper(offset()); } !Dice ('"' [^"]* '"' / (!Space .)+) _

PrivateWord
  = StrayPrivateCommand
  / &[ps(]i "("? !InsideWord ("secret"i / "private"i) "ly"i? (Space _ "roll"i)? (":" _ / (")" / "*"+ / Space) _ &PrivateDice) {
      return nodes.privateRoll(range());
    }
  / &"p"i !InsideName . Space _ &PrivateDice { return nodes.privateRoll(range()); }

// The command is honoured wherever it stands, as after a mention. Straight after a word, `/w` is only a slash.
StrayPrivateCommand
  = &[/!.] !AfterLetter PrivateCommand _ { return nodes.privateRoll(range()); }

// The start of a formula, with no word before its dice. So `secret door 1d20` is a label.
PrivateDice
  = (!Dice !AdvantageAsDie (Advantage / Variable / !Letter .) _)|..12| (Dice / AdvantageAsDie / NamedRoll / &(Name "(") Call)

// In a group, Telegram sends `/roll@NameOfBot`. Any other name is a variable.
BotName
  = "@" (!("bot"i Space) [a-z0-9_]i)|..29| "bot"i Space _ ![-+*/]

// A whole roll in bold, in a spoiler, or in Rollem's brackets.
Wrapped
  = marks:(@"[" &Dice [^\]]+ "]" / @"**" &Dice (!"**" .)+ "**" / @"||" &Dice [^|]+ "||") _ !. {
      return nodes.wrappedRoll(marks.length, range());
    }

// The `6 ` of `6 4d6` or `6 (4d6+1)`.
Count
  = !Average count:Whole Space _ !AfterLineBreak &(Dice / &"(" !Aside DiceAhead / NamedTerm) { return { count, ...range() }; }

// Three openings that are refused with a suggestion: `6x4d6`, `attack +5` and `+d20`.
UnclearShorthand
  = count:SpokenNumber _ ("x"i / "times"i) _ &(("(" _)? Dice) { return nodes.timesBeforeDice(count, range()); }
  / Digits _ ("x"i / "times"i) _ &(&{ return nodes.hasNamedRolls(); } NamedRoll) { return nodes.timesOnName(range()); }
  / !Dice !Keyword !Advantage !NamedTerm (!RollPiece Letter+ _)|1..8| bonus:Here [+-] _ Digits (!. / Space)
    !{ return nodes.hasVariables(); } { return nodes.bonusWithoutDice(bonus, range()); }
  / [+-] Digits Space _ "to hit"i { return nodes.bonusWithoutDice(offset(), range()); }
  / [+-] "d20"i !Digit { return nodes.signedD20(range()); }

// Named rolls: `fitd 4`, `sw8+2` or `axe adv`. They are terms only in a roll that starts with one, since beside dice a
// name is a label.

NamedOpening
  = &{ return nodes.hasNamedRolls(); } !Dice @(@NamedLead &NamedFormula / &NamedFormula { return []; })

// The `Ann:` of `Ann: fitd 4`, or the `adv` of `adv perception`.
NamedLead
  = title:(@(!"," @TitleItem _)|1..8| @(&":" @Word) _)? phrases:(PrivateWord / @Advantage _)|..2| {
      return [...(title ?? []).flat(), ...phrases];
    }

// In `5 fire + 1d6 cold` the number is a term with its label, and no count.
NamedFormula
  = (Digits "#" _)? NamedRoll
  / Digits Space _ NamedRoll _ !(!AfterLineBreak (!Dice !And SkippedPiece)|..60| Dice)

// After dice, a name needs a number to be a further roll. In `1d20+5, perception` it is the comment.
NamedRollAhead
  = &{ return nodes.hasNamedRolls(); } Command? &NamedOpening (
      &{ return nodes.startsWithName(); }
    / NamedLead (Digits (Space _ / "#" _))? name:RollName (&{ return name.numbers.length; } / _ (Sign _)? !Measure Digit)
  )

NamedTerm
  = &{ return nodes.mayCallByName(offset()); } @NamedRoll

NamedRoll
  = !Dice !Keyword !Call @name:RollName !(_ BesideDice)
    (&{ return name.numbers.length || !nodes.needsNumbers(name); } / &(_ NumberAhead))

RollName
  = @name:("" { return nodes.rollNameAt(offset()); }) (&{ return name && offset() < name.end; } .)+

// Words that lead to dice, with no operator between, or to the colon of a title.
BesideDice
  = (!Dice !And !JoinsTerm !":" SkippedPiece)|..60| !AfterLineBreak (Dice / ":" _ (!Dice !";" Piece _)|..60| Dice)

JoinsTerm
  = !AttackBonus ([+*] / "plus"i WordBreak / Minus !Space / Minus _ !Dice Digit / Versus Dice)
  / AfterLineBreak

NumberAhead
  = (!Digit !Dice !And SkippedPiece)|..8| !Dice Digit

NamedCall
  = name:NamedTerm args:(_ !AfterLineBreak @(
      value:NamedNumber { return { value }; }
    / "," _ value:NamedNumber &(_ (!. / "," / Marker)) { return { value }; }
    / parameter:$Letter+ &{ return nodes.hasParameter(name, parameter); } _ ([:=] _)? signs:Sign|..1| value:NamedNumber {
        return { parameter, value: nodes.signed(signs, value, null, range()) };
      }
    / &{ return nodes.hasParameter(name, "modifier"); }
      before:(@InnerWords !SignInWords)? sign:SumOperator after:TermLabel? value:Product {
        return { sign, value, words: [before, after] };
      }
    / (!Dice !Repeats Digits !Ordinal !Unit Letter+ / &{ return name.roll.game; } Switch) {
        return nodes.refuseWithUsage(name.roll, range());
      }
    / SpokenTimes { return nodes.timesOnName(range()); }
  ))* { return nodes.spokenCall(name, args, range()); }

// Other bots' options for a game, such as the `r` of `cod 7 r` or `!soak`. As a comment, one would be silently ignored.
Switch
  = "!" Letter+
  / [a-z]i &(_ (!. / Marker))

NamedNumber
  = !Dice !Repeats !Measure &(Digits ("." Digits)? (!NameCharacter / Versus)) @Number

// The `20 ft` of `fireball 20 ft radius` is no argument.
Measure
  = Digits Space _ Unit

// A word where the formula should start. It is refused here if it is nearly a named roll, and otherwise further on.
NearName
  = &(Sign? !Dice &(Digits? Letter) !Keyword !Call !Advantage !NamedTerm NearWord)

NearWord
  = Digits? Letter NameCharacter* { return nodes.refuseNearName(range()); }

// Between rolls

Separator
  = ";" _ (And _)? Then? &StatementStart
  / "," !DecimalPart _ (And _)? Then? &(RollAhead / NamedRollAhead)
  / And _ Then? &(NearRollAhead / NamedRollAhead)
  / AfterLineBreak &(RollAhead / NamedRollAhead)
  / "." Space _ &((!Dice !BracketedDice !"." SkippedPiece)* BracketedDice)

Then
  = "then"i Space _

StatementStart
  = (Sign _)* Operand
  / Keyword
  / RollAhead
  / Command? NamedOpening

And
  = "&" "&"?
  / "and"i WordBreak

DecimalPart
  = &{ return nodes.isAfterDigit(offset() - 1); } !Dice Digit

// Whether another roll follows, perhaps after words. The comma of `1d20, then 2d6` separates only if one does.
RollAhead
  = Command? (AttackBonus _ / !Dice !AdvantageAsDie !Operand !OperatorAndTerm SkippedPiece)* DiceAhead

// After `and`, which also joins words, the roll must start before the next one.
NearRollAhead
  = &((!Dice !AdvantageAsDie !And SkippedPiece)* (Dice / AdvantageAsDie)) RollAhead

DiceAhead
  = &(Call / [({[]) (!Dice Piece _)|..40| Dice
  / !OperatorAndTerm (!Dice !AdvantageAsDie SkippedPiece)* !Lookalike (Dice / AdvantageAsDie)

SkippedPiece
  = ![,;] !Marker Piece _ !AfterLineBreak

AfterLineBreak
  = &{ return nodes.isAfterLineBreak(offset()); }

// Arithmetic and checks, with words between their terms

// A check against a plain number, as in `vs 15`, is a phrase among the words, except straight after a sum in brackets.
Expression
  = &(Keyword / ["“„”]) @Base_Expression
  / left:Sum test:(
      (InBrackets &Target Versus / (!{ return nodes.isDice(left); } "t"i / "v"i) &Digit) right:Sum {
        return { words: null, versus: range(), right };
      }
    / words:InnerWords? @(
          operator:CheckOperator right:Sum { return { words, operator, right }; }
        / (Opposed / Difficulty) right:Sum { return { words, versus: range(), right }; }
      )
    )? { return nodes.spokenCheck(left, test, range()); }

Versus
  = &[advt]i (("vs"i "."? / "versus"i / "v"i "."? Space) _ Defence? / "against"i _ Defence / "dc"i / "tn"i)
    _ ([:=] _)? !Label &Operand

// `vs 1d20+3` and `vs 10+2`
Opposed
  = Versus !PlainNumber

PlainNumber
  = !Dice @Whole !(_ ([-−–—+*×/÷] _ TermStart))

Difficulty
  = !InsideWord "diff"i "iculty"i? _ &LoneNumber

Defence
  = "ac"i / "dc"i / "tn"i

Sum
  = head:Product tail:((@InnerWords !SignInWords)? SumOperator TermLabel? Product)* last:(InBrackets @BracketedWords)? {
      return nodes.spokenSum(head, tail, last, range());
    }

// After words, these belong to them: `AK-47`, `claw +3 (1d6)`, `+2 if flanking`, `, +2 vs undead` and `- 2 goblins`.
SignInWords
  = Hyphen
  / AttackBonus
  / ConditionalBonus
  / Minus Minus
  / &{ return nodes.isAfterComma(offset()); } Sign _ Digits Space _ !Target ("vs"i / "against"i) WordBreak
  / Minus Space _ CountedNoun

ConditionalBonus
  = Sign _ Digits Space _ ("if"i / "when"i / "while"i) WordBreak

SumOperator
  = !Dash @Sign
  / SpokenSign

SpokenSign
  = @("plus"i { return "+"; } / "minus"i { return "-"; }) !Letter _ !"+" &(TermStart / TermLabel Dice)
  / @SignVerb Space _ &TermStart

// `add` is a plus sign in `1d20 add 5`, but only an opening word in `add 1d20`.
SignVerb
  = &("add"i / "subtract"i / "and"i / Then) &{ return nodes.mayAddToDice(offset()); }
    ("and"i Space _)? Then? @("add"i { return "+"; } / "subtract"i { return "-"; })

Product
  = head:Signed tail:(
      @(@InnerWords !Hyphen !Times)? !(AfterLineBreak Command / Tag / Markup) SlashBetweenRolls? @ProductOperator @Signed
    )* { return nodes.spokenProduct(head, tail, range()); }

ProductOperator
  = Base_ProductOperator
  / "divided"i Space _ "by"i &(_ Operand) { return "/"; }

// `1d3/1d10` and `0/1d4` are more often two rolls to choose from than a division.
SlashBetweenRolls
  = &("/" _ Dice) &{ return nodes.isAfterWholeRoll(offset()); } "/" _ { return nodes.divideOrRolls(range()); }

Repeated
  = &{ return nodes.countRepeat(1); } @Base_Repeated &{ return nodes.countRepeat(-1); }

InBrackets
  = &{ return nodes.isInBrackets(); }

Closer
  = [,;)\]}]
  / Ellipsis
  / ("then"i / "else"i) WordBreak

// Terms

Term
  = base:Base_Term
    spoken:(&{ return nodes.takesModifiers(base); } @words:TermWords &{ return nodes.suitsTerm(words, base); } _ @Trail)*
    (&{ return nodes.isAmbiguousX(base, offset()); } !(TimesWithUnit !{ return nodes.isNumber(base); }) "x"i _ !Dice Digits !("." Digit) {
      return nodes.timesAfterTerm(base, range());
    })? {
      return nodes.spokenTerm(base, spoken, range());
    }

// `1d6x5 gp` and `1d4x3 goblins` can only multiply.
TimesWithUnit
  = "x"i _ (Thousands / Digits) _ Unit
  / !AfterSpace "x"i CountedNoun

TermWords
  = !AfterSpace words:Advantage { return [words]; }
  / words:Advantage _ &ModifierLike { return [words]; }
  / words:ModifierPhrase { return [words]; }
  / @InnerWords &(Comparison / Difficulty)

Trail
  = (@(Label / AttachedModifier) _)*

Base
  = NamedCall
  / &{ return nodes.mayStandForDie(offset()); } words:Advantage !"(" { return nodes.advantageDie(words); }
  / &("repeat"i _ "(") name:Name _ "(" expr:Inner count:("," @Inner ("," _ "brief"i _)?)? (")" / Unclosed) {
      return count ? nodes.group(expr, count, range()) : nodes.call(name, [expr, []], range());
    }
  / @Whole &("#" !(_ TermStart))
  / Average @Base_Base
  / !InBrackets digits:$Thousands &(_ Unit) { return nodes.thousands(digits, range()); }
  / node:(ForeignDice / SpelledDice / SpelledBonus / Base_Base) { return nodes.tensAndUnits(node, range()); }

// The `9 ` of `9 (2d6 + 2)`, as rulebooks print damage.
Average
  = !AfterOperator average:Digits Space _ &("(" sum:$[0-9d+ −–-]i|3..40| ")" &{ return nodes.isAverage(average, sum); })

Thousands
  = Digit|1..3| ("," Digit|3|)+ !Digit

// `roll two d6`, but not `goblin two d20`.
SpelledDice
  = count:SpelledCount DiceLetter sides:PlainSides { return nodes.counted(count, sides, range()); }

SpelledCount
  = &[efnost]i @(&(NumberWord Space) &{ return nodes.mayStartTerm(offset()); } @SpokenNumber) Space _ &(DiceLetter [0-9%])

// `plus five`
SpelledBonus
  = &[efnost]i &(NumberWord WordBreak !(_ ("hundred"i / "thousand"i))) &{ return nodes.isAfterSpokenSign(offset()); }
    value:SpokenNumber { return nodes.mark(value, range()); }

// `2k6` and `2t6`, as dice are written in Polish and Swedish.
ForeignDice
  = &ForeignStart count:Whole? [kt]i sides:PlainSides { return nodes.counted(count, sides, range()); }

// After dice written with `d`, a `k` keeps and a `t` is a target.
ForeignStart
  = &(Digits? [kt]i [0-9%]) &{ return nodes.isBeforeAnyD(offset()); } Digits? . .

PlainSides
  = ("fate"i / "fudge"i) !Letter { return nodes.fate(); }
  / Base_PlainSides

Whole
  = Digits !("." Digit) { return nodes.literal(text(), range()); }

// Modifiers

AttachedModifier
  = &[!<>=≥≤a-z−–—-]i !(Marker / Phrase / Versus / LoneLetter / AfterLineBreak RollAhead) @(
      Minus _ end:[lh]i count:Whole { return nodes.mark(nodes.keep("d", end, count), range()); }
    / AfterSpace &("d"i [1-9]) &ModifierWord modifier:Modifier { return nodes.spelled("spacedDrop", modifier); }
    / Base_AttachedModifier
  )

// A letter that begins a phrase: `l arm`, `x-ray`, `e poi`.
LoneLetter
  = (Minus Space _ / AfterSpace) (
      "L" Space _ ("arm"i / "leg"i / "hand"i / "foot"i / "eye"i) WordBreak
    / [lexEX] (Minus / Space _ !(RollPiece / Phrase / Separator / ModifierWord / Comparison)) NameCharacter
  )

Modifier
  = modifier:Borrowed { return nodes.mark(modifier, range()); }
  / Base_Modifier

// Other rollers' modifiers. A peek does not look for them in the middle of a word, or the last `e` of `else 0` would
// explode on 0.
Borrowed
  = &[a-z]i !(&{ return nodes.isPeeking(); } AfterLetter) @(BorrowedSelection / BorrowedExplosion / BorrowedTest / BorrowedChange)

BorrowedSelection
  = action:[kd]i &Comparison { return nodes.selectionByComparison(action, range()); }
  / "df"i Point? { return nodes.deductOrDrop(range()); }
  / action:[kd]i end:[hl]i count:SpacedNumber { return nodes.keep(action, end, count); }
  / "km"i count:Whole { return nodes.spelled("middle", nodes.keep("k", null, count)); }
  / "ds"i point:AtLeast { return nodes.spelled("double", nodes.test("success", point)); }
  / "k"i count:SpacedNumber { return nodes.keep("k", null, count); }
  / [hb]i count:Whole { return nodes.keep("k", "h", count); }
  / "p"i end:[hl]i count:Whole { return nodes.keep("d", end, count); }
  / "l"i count:Digits { return nodes.lowestOrDrop(count, range()); }
  / "l"i ![kd]i { return nodes.spelled("loneL", nodes.keep("d", "l", null)); }

BorrowedExplosion
  = "i"i? "e"i point:(ComparePoint / AtLeast) { return nodes.explosion(null, null, null, point); }
  / !AfterLetter ("ie"i / "e"i / !Times "x"i ![o]i) point:ComparePoint? {
      return nodes.explosion(null, null, null, point);
    }
  / "xo"i point:Point? { return nodes.explosion(null, null, "o", point); }

BorrowedTest
  = "tl"i value:(Whole / SpacedNumber) { return nodes.spelled("target", nodes.test("success", nodes.point("<", value))); }
  / ("t"i / "diff"i "iculty"i?) point:AtLeast !("ds"i !Digit) {
      return nodes.spelled("target", nodes.test("success", point));
    }
  / "f"i value:SpacedNumber { return nodes.test("failure", nodes.point(null, value)); }

BorrowedChange
  = "rr"i point:Point { return nodes.reroll(null, point); }
  / again:"i"i? "rg"i point:AtLeast { return nodes.reroll(again ? null : "o", point); }
  / "ir"i value:Whole { return nodes.reroll(null, nodes.point("<", value)); }
  / "r"i once:"o"i? value:SpacedNumber { return nodes.reroll(once, nodes.point(null, value)); }
  / bound:("mi"i / "ma"i) value:Whole { return nodes.clamp(bound, value); }
  / bound:("min"i / "max"i) value:SpacedNumber { return nodes.clamp(bound, value); }

AtLeast
  = value:(Whole / SpacedNumber) { return nodes.point(">", value); }

SpacedNumber
  = " " @LoneNumber

LoneNumber
  = !Dice !Repeats @Whole !NameCharacter

// In `4d6k3e6` the `e6` is a modifier and no exponent.
Argument
  = &(Digits "e"i Digit) @Whole
  / Base_Argument

// But `1e3` after a comparison is 1000, as in `1d9999<1e3`, since nobody compares dice with 1 and then explodes them.
SignedArgument
  = &("1e"i Digit) @Number
  / Base_SignedArgument

Comparison
  = !Markup @Base_Comparison

ModifierWord
  = Peek word:$(Modifier+ &ModifierEnd)? &{ return nodes.endPeek(word) && nodes.readsAsAnyModifiers(word); }

ModifierEnd
  = WordEnd
  / [,;:&?#\\]
  / "." ![0-9a-z]i
  / OtherScript

// Phrases: words that can change the roll. One that is also everyday English is no phrase with a noun after it.

Phrase
  = "(" _ phrase:(Advantage / ModifierPhrase / Target) _ ")" { return { ...phrase, ...range() }; }
  / &[0-9a-w]i !InsideWord @(Advantage / ModifierPhrase / Target / Repeats)

Target
  = word:$Versus &PlainNumber !(&{ return nodes.isBareVersus(word); } ("1" !Digit !NoNoun / CountedNoun))
    start:Here digits:Digits (_ "ac"i !NameCharacter)? !NameCharacter {
      return nodes.target(word, digits, start, range());
    }

Advantage
  = &[adew]i (("with"i / "at"i) Space _ / "w/"i _)? kind:(
      "adv"i "antage"i? { return ["h", 2]; }
    / "dis"i ([ -]? "advantage"i / "adv"i / "ad"i)? { return ["l", 2]; }
    / "eadv"i { return ["h", 3]; }
  ) WordBreak !(Space _ ("of"i / "is"i / "was"i / "would"i / "does"i ("n" ['’]? "t")?) WordBreak) { return nodes.advantage(...kind, range()); }

ModifierPhrase
  = &[cdefkr]i @(SpokenSelection / SpokenReroll / SpokenExplosion / SpokenSuccesses / FaceList)
  / &[bdhilmrtw]i @LooseSelection

SpokenSelection
  = action:KeepOrDrop Article? &((SpokenCount _)? Superlative) choice:Choice {
      return nodes.modifierPhrase([nodes.keep(action, ...choice)], "end", range());
    }
  / action:KeepOrDrop choice:Choice { return nodes.modifierPhrase([nodes.keep(action, ...choice)], "label", range()); }
  / action:KeepOrDrop Article? choice:(
      @Choice NoNoun
    / !CountedNoun count:SpokenCount !(_ Extreme) DiceNoun? { return [null, count]; }
  ) {
      return nodes.modifierPhrase([nodes.keep(action, ...choice)], "label", range());
    }

// `3 highest`, `best 3` or `lower die`
Choice
  = @(count:SpokenCount _ end:Extreme { return [end, count]; } / @Extreme @(_ @SpokenCount)?) DiceNoun?

Superlative
  = "highest"i / "lowest"i

KeepOrDrop
  = @("drop"i "ping"i? { return "d"; } / "keep"i "ing"i? { return "k"; }) _

Article
  = "the"i Space _

// `take lowest stealth` selects a die, but `take the highest road` does not.
LooseSelection
  = action:LooseVerb Space _ choice:(&Superlative @Choice / Article? @Choice NoNoun) {
      return nodes.modifierPhrase([nodes.keep(action, ...choice)], "label", range());
    }
  / end:Extreme Space _ count:SpokenCount DiceNoun? NoNoun {
      return nodes.modifierPhrase([nodes.keep("k", end, count)], "label", range());
    }

LooseVerb
  = ("take"i / "taking"i) { return "k"; }
  / ("discard"i / "ignore"i / "remove"i / "minus"i) { return "d"; }

DiceNoun
  = _ ("dice"i / "die"i / ("roll"i / "result"i) "s"i?) WordBreak

NoNoun
  = !(Space _ !AfterLineBreak !(Dice / And / Versus / Advantage / NotNoun) Letter)

// `for`, or the first word of a further phrase or term. Looking ahead for all of it would make these rules recursive.
NotNoun
  = ("for"i / "please"i / "then"i / "else"i / "once"i / "or"i / "plus"i / "minus"i / "add"i / "subtract"i
    / "reroll"i / "keep"i / "drop"i / "take"i / "count"i / "explod"i Letter* / "twice"i / NumberWord) WordBreak

// A number that counts things and is no part of a roll: `2 goblins`, `3 giant rats`, `10 ft` or `one torch`.
CountedNoun
  = "one"i !NoNoun
  / !("1" !Digit) (NumberWord / Digits) Space _ (Plural / Unit)
  / (NumberWord / [2-9]) Space _ !NotNoun Letter+ Space _ Plural

Plural
  = word:$Letter+ &{ return nodes.isPlural(word); }

Unit
  = word:$Letter+ &{ return nodes.isUnit(word); }

Extreme
  = ("highest"i / "higher"i / "best"i / "largest"i / ("high"i / "top"i) !(_ Letter)) !Letter { return "h"; }
  / ("lowest"i / "lower"i / "worst"i / "smallest"i / ("low"i / "bottom"i) !(_ Letter)) !Letter { return "l"; }

SpokenCount
  = !Dice !Repeats @SpokenNumber WordBreak

SpokenNumber
  = (NumberWord / Digits) { return nodes.spokenNumber(text()); }

NumberWord
  = "one"i / "two"i / "three"i / "four"i / "five"i / "six"i / "seven"i / "eight"i / "nine"i / "ten"i

SpokenReroll
  = "re"i "-"? "roll"i "ing"i? points:SpokenFaces once:(Space _ @"once"i WordBreak)? {
      return nodes.modifierPhrase(points.map((point) => nodes.reroll(once, point)), "end", range());
    }

SpokenExplosion
  = "explod"i ("ing"i / "es"i / "e"i) points:SpokenFaces {
      return nodes.modifierPhrase(points.map((point) => nodes.explosion(null, null, null, point)), "end", range());
    }
  / "exploding"i (Space _ ("dice"i / "damage"i))? WordBreak NoNoun { return nodes.exploding("label", range()); }
  / "explode"i "s"i? WordBreak NoNoun { return nodes.exploding("formula", range()); }

// `count 5+`
SpokenSuccesses
  = "count"i "ing"i? points:SpokenFaces {
      return nodes.modifierPhrase(points.map((point) => nodes.test("success", point)), "label", range());
    }

// `rr(1,3)` and `f1,2`. In brackets, a bare comma parts members or arguments.
FaceList
  = action:("rr"i / "ro"i / "r"i / "f"i) faces:("(" _ @ListedFace|2.., _ "," _| _ ")" / !InBrackets @ListedFace|2.., ","|) {
      return nodes.faceList(action, faces, range());
    }

ListedFace
  = !Dice digits:Digits !("." Digit) { return nodes.spokenNumber(digits); }

SpokenFaces
  = point:(_ @Comparison _ @SpokenNumber) { return [nodes.point(...point)]; }
  / _ (("on"i / "all"i / "any"i) Space _)? ("a"i Space _)? head:SpokenFace tail:(_ ("," / And / "or"i) _ @SpokenFace)* {
      return [head, ...tail];
    }

SpokenFace
  = !Dice !Repeats !CountedNoun value:SpokenNumber (['’]? "es"i / ['’]? "s"i)? WordBreak operator:(
      Space _ ("or"i / "and"i) Space _ @(
          ("less"i / "lower"i / "below"i / "under"i) { return "<"; }
        / ("more"i / "higher"i / "above"i / "over"i / "up"i) { return ">"; }
      ) WordBreak
    / "+" !(_ TermStart) { return ">"; }
  )? { return nodes.point(operator, value); }

Repeats
  = count:Digits _ "times"i WordBreak !RateOrProduct { return nodes.repeats(count, range()); }
  / count:(@$NumberWord _ "times"i / "twice"i { return "2"; }) WordBreak NoNoun !RateOrProduct !(_ (":" / Dice)) {
      return nodes.repeats(count, range());
    }

// What follows in `3 times a day` and `3 times 6`.
RateOrProduct
  = _ (Digit / ("a"i / "as"i / "per"i / "the"i / "more"i / NumberWord) WordBreak)

// The `adv` of `adv+5`, which stands for the d20 itself.
AdvantageAsDie
  = Advantage _ &(Sign _ TermStart / Versus)

// The words before a formula

Opening
  = words:NamedOpening { return nodes.endOpening(words, true); }
  / !(Dice / Keyword / Sign _ Sign) title:Title? lead:Lead? {
      return nodes.endOpening([...(title ?? []), ...(lead ?? [])]);
    }
  / "" { return nodes.endOpening([]); }

// Everything up to the last colon before the dice: `Goblin 2:`, or `Melee Attack: +4 to hit, reach 5 ft. Hit:`.
Title
  = &{ return nodes.hasColon(); } parts:(@(@TitleItem _)+ @(&":" @Word) "*"* _)+
    &((!Dice !AdvantageAsDie !";" Piece _)* (Dice / AdvantageAsDie)) { return parts.flat(2); }

TitleItem
  = PrivateWord
  / !AdvantageAsDie @(Phrase / !(Dice / ModifierLike / Marker / [;[{] / ":" !Markup / &[(@] !AfterSpace) @Word)

// The words straight before the formula. They may hold numbers only if it starts with dice.
Lead
  = !Dice @(
      @(@(LeadItem / NumberInWords) _)+ &(Dice / AdvantageAsDie / BracketedDice)
    / @(@(LeadItem / &"," @Word) _)+ LeadEnd? &(TermStart / AdvantageAsDie) &DiceAhead
  )

// `Attack - 1d20`, `Attack => 1d20`, `**Attack** 1d20`
LeadEnd
  = ((Minus / [=>])+ / !AfterSpace "*"+) Space _

LeadItem
  = PrivateWord
  / &NameBeforeBracket @Word
  / !AdvantageAsDie !Repeats @(Phrase / !([,;] / Operand / RollPiece / Marker / AfterNumber And) @Word)

// `Longsword (1d8+3)` is a name and its dice, unlike `floor (1d8/2)`.
NameBeforeBracket
  = &(Name Space _ BracketedDice) !Dice !Phrase name:Name &{ return nodes.isPlainName(name); }

// `Goblin 2) 1d20`, `2nd attack 1d20` and `2 claws +5 (1d6)`, but not `6 4d6`.
NumberInWords
  = AttackBonus { return nodes.word(range()); }
  / !Dice &Digit @Word &(Ordinal / _ ")" / (Space _ / Minus) !Dice !AdvantageAsDie !SpokenTimes !SpokenSign Letter)

// The `+12/+7` of a stat block's `longsword +12/+7 melee (1d8+4)`.
AttackBonus
  = Bonuses Space &(_ WeaponWords (Bonuses _ WeaponWords)? "(" _ Dice)

Bonuses
  = (Sign Digits)|1..8, "/"|

WeaponWords
  = (!Dice !And (Letter / ['’] / "-" &Letter)+ _)|..8|

BracketedDice
  = Average? "(" _ Dice

// The words inside and after a formula

// The `fire` of `2d6 fire + 3`. `Product`, `Sum` and `Expression` each try to read these, so their number is capped.
InnerWords
  = WordsMayStart !(Digits !Ordinal) @words:(@(StrayPrivateCommand / Tag / !RollPiece @Item / Phrase) _)|1..12|
    &{ return nodes.isLabelOfTerm(words); }

// The `cold` of `2d6 + cold 1d8`.
TermLabel
  = _ words:(!(Operand / Keyword / Phrase / RollPiece) &NameCharacter @Word _)|1..6| (":" _)? &Operand
    &{ return nodes.isLabelOfTerm(words); } (&Dice / &{ return words.length === 1; }) { return words; }

// The `plus grab` of `(1d6+2 plus grab)`.
BracketedWords
  = WordsMayStart !(Digits !Ordinal) !"," @(@(Item / CommaInList) _)|1..24| &Closer

// The commas of `(1d6 plus grab, trip, and poison)`, which part no arguments.
CommaInList
  = &("," [^0-9@(){}[\]]|1..80| ")") @Word

// The words and the comment after a formula, up to the next roll or the end of the text.
Closing
  = words:(WordsMayStart &Item @(@(Item / SemicolonInProse) _)+)? note:Note?
    (!. / &Separator / leftover:Leftover { return nodes.refuseLeftover(leftover, words); }) { return { words, note }; }

// After words, a `;` needs more than a number to start another roll, so `2d6 fire; 10 ft radius` is one.
SemicolonInProse
  = &(";" _ !(RollAhead / NamedRollAhead / Keyword / [^;@]|..40| "@")) @Word

WordsMayStart
  = &[^+*/%^×÷)\]}] (
      AfterSpace (&Dash / !(Comparison / Sign))
    / &([;:?&"'`”’] / [,.] !DecimalPart / OtherScript / Phrase / Aside)
  )
  / AfterSpace &[)\]}]
  / &(Tag / Markup)

Item
  = !Separator @(StrayPrivateCommand / Phrase / Tag / !Marker !StrayPiece !(InBrackets BracketedStop) @Word)

BracketedStop
  = [@:{[] / "(" !Aside / Closer / (And / "or"i WordBreak) _ TermStart

// What a weapon's line puts after its damage: `/19-20`, `/x3`, `/18-20/x2` or `/round`.
Tag
  = &[/1] ("/"? ThreatRange (("/" / _) Multiplier)? / "/" ("20/"? Multiplier / !AfterSpace !Operand !NumberWord Letter+)) {
      return nodes.word(range());
    }

ThreatRange
  = "1" [2-9] Minus "20" !Digit

Multiplier
  = [x×]i [2-6] !Digit

Word
  = (Aside / Piece) { return nodes.word(range()); }

// Words in parentheses, such as `(+2 if flanking)`. They are one word, so nothing in them is arithmetic.
Aside
  = "(" &([^()a-z]i|..20| Letter) (![()] !Dice !Phrase !ModifierLike !StrayPrivateCommand Piece _)|1..40| ")"

// One word, number, time of day, link or piece of markup, or else one character.
Piece
  = Markup
  / "http"i "s"i? "://" (!Space .)*
  / "w/"i
  / Letter+ (['’] Letter+)?
  / "#" Digits !NameCharacter
  / Digits (":" Digit Digit !NameCharacter)?
  / .

// Chat's own markup: a mention, an emoji, `<Ann>` or `*sighs*`.
Markup
  = "<" ("@" [!&]? / "#" / "a"? ":" [a-z0-9_~]i+ ":" / "t:") Digits (":" [a-z]i)? ">"
  / AfterSpace "<" !Dice Letter [a-z0-9_|-]i|..30| ">"
  / AfterSpace "*"|1..3| !TermStart Letter (![*0-9] .)|..80| "*"+ !(_ Dice)
  / AfterSpace ":" [a-z]i [a-z0-9_]i* ":"

// A marked comment runs to the end, or to a line that starts with another roll.
Note
  = Marker _ start:Here (!(AfterLineBreak Command? (Dice / AdvantageAsDie)) (!Space .)+ _)* {
      return nodes.note(start, range());
    }

Marker
  = "\\"
  / AfterSpace "//" ![0-9(]
  / "#" &Space
  / &("#" (Dice / !Digit))
  / AfterSpace "!" Space _ !(Comparison / [-+*/] Space) &.

// The dash of `1d20 - attack`, which is punctuation and not a minus sign.
Dash
  = AfterSpace Minus+ _ !Sign !TermStart ![*/)\]}] .

// What looks like part of a roll

// What ends a label.
RollPiece
  = Arithmetic
  / Notation

// What is refused even in prose. Arithmetic passes as words when it has a noun, as in `with my +1 mace`.
StrayPiece
  = Notation
  / &Arithmetic !ConditionalBonus (AfterSpace "+" (Space _ Digit / _ [@(]) / ArithmeticWithoutNoun)

// An operator and a number that end the words, as in `action 2 -3`. A range or a fraction is neither.
ArithmeticWithoutNoun
  = !InsideNumbers (![0-9@([{] .)|1..12| Digits _ (!. / Marker / Separator / Arithmetic)

Arithmetic
  = &[+*×/÷%^pmdast]i OperatorAndTerm
  / Minus _ TermStart
  / &[<>≥≤] Comparison _ TermStart

Notation
  = !Lookalike Dice
  / &[(0-9] BracketedDice
  / &[advt]i !InsideWord Opposed
  / SpokenTimes
  / SplitDice
  / ModifierLike
  / &([crsv]i "{") !InsideWord . .

OperatorAndTerm
  = "+" _ (TermStart / BareLabel)
  / ("**" / [*×/÷%^]) _ TermStart
  / ("plus"i / "minus"i / "divided"i Space _ "by"i) !Letter _ TermStart
  / "plus"i Space _ BareLabel
  / SignVerb Space _ TermStart

BareLabel
  = (!Operand Letter+ _)|1..8| (":" _)? Operand

// `x3` and `times 10`, but not `x86` or `800x600`.
SpokenTimes
  = &[xt]i !InsideName ("x"i / "times"i) _
    (&Dice / ("1" "0"+ / [1-9] "0" / "1" Digit / Digit) !NameCharacter / &"(" &Operand)

SplitDice
  = &"d"i !InsideWord "d"i Space _ !Dice Digit

ModifierLike
  = &[!a-z]i !InsideWord Peek word:$(Modifier|1..8| &ModifierEnd)?
    &{ return nodes.endPeek(word) && nodes.readsAsModifiersAnywhere(word); }

// A peek may start at every word, so it must not search the whole text for a `}`.
BracedName
  = !{ return nodes.isPeeking(); } @Base_BracedName
  / $[^}]|1..100|

Dice
  = Digits? DiceLetter ([0-9%~({@] / "[[" / ("fate"i / "fudge"i / "f"i) WordBreak)
  / (Digits "df"i / "dF")
  / Digits [kt]i Digit
  / ForeignStart
  / SpelledCount . .

// Natively these are dice, but among words they are more likely a command or a name: `df` or `w32`.
Lookalike
  = "df" WordBreak !(_ Sign _ Digit)
  / "w"i !(("100" / "10" / "12" / "20" / [468]) !Digit)

TermStart
  = (Sign _)|..3| Operand

Operand
  = Dice
  / "±" (Dice / [(@[])
  / "."? Digits !Ordinal
  / [@[{]
  / "(" _ !PlainWord
  / Call
  / SpelledBonus
  / NamedTerm

Call
  = !InsideName Name _ "(" _ !PlainWord

PlainWord
  = !Dice !Keyword Name !(_ "(")

Keyword
  = "if"i !NameCharacter
  / "var"i Space

Ordinal
  = ("st"i / "nd"i / "rd"i / "th"i) WordBreak

// `AK-47`, `3/4 cover`, and the footnote of `melee* (1d6)`
Hyphen
  = InsideNumbers
  / &{ return nodes.isAfterPlainWord(offset()); } (Minus !Dice Digit / "*" Space)

InsideNumbers
  = &{ return nodes.isAfterDigit(offset()); } (Minus / "/")

// Errors

Unexpected
  = AfterSpace StrayWord
  / "" { return nodes.unreadable(offset()); }

Leftover
  = "," DecimalPart Digit* { return nodes.leftover("decimalComma", range()); }
  / (Average? "(" _)? &Dice (Digits? . [0-9a-z%]i*) { return nodes.leftover("dice", range()); }
  / SplitDice { return nodes.leftover("splitDice", range()); }
  / SpokenTimes { return nodes.leftover("times", range()); }
  / ModifierLike { return nodes.leftover("modifier", range()); }
  / RollPiece Digits? { return nodes.leftover("formula", range()); }
  / "" { return nodes.leftover("unknown", range()); }

// Characters

Here
  = "" { return offset(); }

// The alphabets that put spaces between their words.
Letter
  = [a-z_\xc0-\xd6\xd8-\xf6\xf8-\u052f]i

OtherScript
  = !Space ![−–—≥≤…] [\u0530-\uffff]

WordBreak
  = !(['’-]? Letter / Digit)

AfterNumber
  = &{ return nodes.isAfterNumber(offset()); }

AfterOperator
  = &{ return nodes.isAfterOperator(offset()); }

AfterLetter
  = &{ return nodes.isAfterLetter(offset()); }

InsideWord
  = &{ return nodes.isInsideWord(offset()); }

InsideName
  = &{ return nodes.isInsideName(offset()); }

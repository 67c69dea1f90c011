// nodes: src/syntax/build/index
//
// Roll20's dice notation, the ways people type it, and our extensions.
// - Each action is one call of a typed constructor from the module named above, so that no logic hides in this file.
// - The parser never backtracks out of a bracket, which would take exponential time on `((((…`. Once past an opening
//   bracket, a rule either matches or raises an error through one of the rules under "Errors".
// - A term takes the white space after it. `AfterSpace` asks whether there was any, since `1d20 fire` has a comment
//   and `1d20fire` is a mistake.

// Full-width forms become ASCII one for one, so offsets still point into the text as typed.
{ input = nodes.foldWidth(input); }

Roll
  = &{ return nodes.readsDefinition(); } @Definition
  / _ Command? tree:Program comment:Ending { return nodes.root(tree, comment); }

// What a host gives as one of its `definitions`: `axe = 1d12+3`.
Definition
  = _ name:Name _ parameters:Parameters? ("=" / Unexpected) _ tree:Program comment:Ending {
      return nodes.hostDefinition(name, parameters, tree, comment);
    }

Command
  = "/" ("roll"i / "r"i) ![a-z]i _ { return nodes.lexeme("command", range()); }

Ending
  = !.
  / ("\\" / AfterSpace "//" ![0-9(]) @Comment
  / AfterSpace !Comparison !"/" !StrayWord @Comment
  / Unexpected

Comment
  = .* { return nodes.lexeme("comment", range()); }

// Statements

Program
  = head:Statement tail:(Semicolon @Statement)* { return nodes.separate(head, tail, range()); }

// After white space, a `;` outside brackets starts a comment, as it does in Roll20.
Semicolon
  = &";" (!AfterSpace / &{ return nodes.isNested(); }) ";" _

Statement
  = head:Binding tail:(";" _ @Binding)* result:(";" _ @Expression)? {
      return nodes.program(head, tail, result, range());
    }
  / Expression

Binding
  = "var"i Space _ lazy:"~"? name:(Variable / Name) _ "=" expr:Inner { return nodes.binding(name, expr, lazy); }
  / "var"i Space _ name:Name _ parameters:Parameters ("=" / Unexpected) expr:Inner {
      return nodes.definition(name, parameters, expr, range());
    }

Parameters
  = "(" _ written:(Parameter ("," _ @Parameter)*)? (")" / Unclosed) _ { return nodes.parameters(written, range()); }

Parameter
  = "@"? name:Name _ value:("=" @Inner)? { return nodes.parameter(name, value); }

Expression
  = "if"i !NameCharacter condition:Inner ("then"i / Unfinished) yes:Inner ("else"i / Unfinished) no:Inner {
      return nodes.conditional(condition, yes, no);
    }
  / &{ return nodes.isNested(); } face:Quoted { return nodes.textResult(face, range()); }
  / left:Sum test:(CheckOperator Sum)? { return nodes.check(left, test, range()); }

CheckOperator
  = operator:(Comparison / "!=") { return nodes.checkOperator(operator, range()); }

// A nested expression. `Enter` and `Leave` count the depth, for the `maxDepth` limit.
Inner
  = Enter @Expression Leave

Enter
  = _ &{ return nodes.enter(offset()); }

Leave
  = &{ return nodes.leave(); }

// Arithmetic

Sum
  = head:Product tail:((Sign / SpaceAsPlus) Product)* { return nodes.sum(head, tail, range()); }

// In the diceSets dialect, `1d20 2d6` is a sum.
SpaceAsPlus
  = &{ return nodes.spaceAdds(); } AfterSpace &DiceWord { return "+"; }

Product
  = head:Signed tail:(ProductOperator Signed)* { return nodes.product(head, tail, range()); }

Signed
  = _ prefixes:(@(Sign / Label) _)* base:Term exponent:(("**" / "^") Enter @Signed Leave)? {
      return nodes.signed(prefixes, base, exponent, range());
    }

Sign
  = "+"
  / Minus { return "-"; }

Minus
  = [-−–—]

ProductOperator
  = ([*×] / Times) { return "*"; }
  / ("/" !"/" / "÷") { return "/"; }
  / "%"

Times
  = "x"i &(_ ("."? Digit / "("))

// Terms

// A value with its labels and modifiers. After a parenthesis, as in `(2d6)>=7`, a comparison is left for a check.
Term
  = base:Base _ labels:(@Label _)*
    trail:(
      &{ return nodes.takesModifiers(base); }
      !(&{ return nodes.isEnclosed(base); } (Comparison / "!="))
      @(@(Label / AttachedModifier) _)*
    )? {
      return nodes.term(base, labels, trail, range());
    }

Base
  = count:Atom rest:(Sides / "#" @Repeated / &{ return nodes.isNumber(count); } @NoSides)? {
      return nodes.counted(count, rest, range());
    }
  / !CallLikeFateDie sides:Sides { return nodes.counted(null, sides, range()); }
  / "±" count:Atom sides:(Sides / Unexpected) { return nodes.signedDice(count, sides, range()); }
  / "{" head:Part tail:("," @Part)* ("}" / Unclosed) { return nodes.namedParts(head, tail, range()); }
  / "{" head:Inner tail:(Ellipsis @Inner / ("," @Inner)*) ("}" / Unclosed) { return nodes.group(head, tail, range()); }
  / name:Name _ "(" _ args:(&")" / Inner ("," @Inner)*) (")" / Unclosed) { return nodes.call(name, args, range()); }
  / NoTerm

// `wfrp(47)` starts like the Fate die `wF`, and `dFkh(1)` is one. A letter that is in no modifier's name tells them apart.
CallLikeFateDie
  = DiceLetter "f"i (![bgjpqyz]i [a-z]i)* [bgjpqyz]i NameCharacter* "("

// One part of a result such as `{hits: 5d6>5, outcome: "miss"}`.
Part
  = _ @Name _ ":" @Inner

Repeated
  = Enter expr:Sum Leave { return nodes.repeated(expr); }

Atom
  = Number
  / Variable
  / !{ return nodes.isPeeking(); } @Bracketed

Bracketed
  = "(" Enter expr:Program Leave (")" / Unclosed) { return nodes.parenthesised(expr, range()); }
  / "[[" Enter expr:Program Leave ("]]" / Unclosed) { return nodes.inline(expr, range()); }

Lazy
  = "~" expr:Argument { return nodes.lazy(expr); }

Variable
  = "@" name:($(Name ("." NameCharacter+)*) / "{" @BracedName "}") { return nodes.variable(name, range()); }

BracedName
  = [^}]+ { return nodes.typed(range()); }

Label
  = "[" !"[" [^\]]* (&{ return nodes.isWideBracketInLabel(offset()); } "]" [^\]]*)* "]" { return nodes.label(range()); }

// Dice

Sides
  = DiceLetter @(PlainSides / !Digit !"." @Atom / Faces / Lazy)

PlainSides
  = ("%" / "00" !Digit) { return nodes.number(100); }
  / Digit+ ("." Digit+)? { return nodes.literal(text(), range()); }
  / "f"i { return nodes.fate(); }

Faces
  = lazy:"~"? "{" Enter head:Face tail:("," @Face)* Leave ("}" / Unclosed) { return nodes.faces(head, tail, lazy); }

Face
  = _ @(Spread / Quoted / Text / Expression) @(":" _ @Number _)?

Spread
  = Ellipsis _ expr:Expression { return nodes.spread(expr); }

Quoted
  = @QuotedText _

QuotedText
  = ('"' ("\\" . / [^"\\])* '"' / [“„”] ("\\" . / [^"“”\\])* ["“”]) { return nodes.quotedFace(range()); }

// An unquoted text face, such as `heads`: anything that does not start like dice or a number.
Text
  = !((Sign _)* (DiceWord / Number _ (WordEnd / Comparison / "#"))) [^,{}()[\]@"]+ ![{()[\]@"] {
      return nodes.textFace(range());
    }

// Modifiers

// After a space, the whole next word must be modifiers: `4d6 kh3` keeps, and `4d6 knives` has a comment.
AttachedModifier
  = &[!<>=≥≤a-z−–—-]i @(
      Minus _ @ShortDrop
    / (!AfterSpace / &Comparison / !DiceWord &ModifierWord) @Modifier
  )

ShortDrop
  = end:[hl]i !NameCharacter !"(" { return nodes.shortDrop(end, range()); }

Modifier
  = modifier:(Picking / Score / Selection / Explosion / Test / Reroll / Adjustment / Display) { return nodes.mark(modifier, range()); }

// After a space, words such as `dal3`, `kw{1}` and `fe2` begin a comment, as they do in Roll20.
Selection
  = !AfterSpace action:[kd]i "a"i end:[hl]i count:Argument { return nodes.keepOfAll(action, end, count); }
  / action:[kd]i @(
      "w"i point:Point { return nodes.keepWhere(action, point); }
    / end:[hl]i? count:Argument? { return nodes.keep(action, end, count); }
  )
  / "l"i ![kd0-9]i { return nodes.keep("d", "l", null); }
  / "h"i !NameCharacter { return nodes.refuseLoneH(range()); }

Picking
  = !AfterSpace action:[kd]i !("w{"i _ "}") selectors:Selectors { return nodes.keepPicked(action, selectors); }
  / action:("!" / !AfterSpace @"r"i) once:"o"i? selectors:Selectors cap:("#" @Argument)? {
      return nodes.rollPicked(action, once, selectors, cap);
    }

Selectors
  = "w{"i _ @Selector|.., "," _| ("}" / !{ return nodes.isPeeking(); } Unclosed)

Selector
  = end:[hl]i count:Argument _ { return nodes.rankSelector(end, count); }
  / point:EagerPoint _ { return nodes.pointSelector(point); }

Score
  = !AfterSpace "score{"i @ScoreMethod ("}" / !{ return nodes.isPeeking(); } Unclosed)

ScoreMethod
  = method:("min"i / "max"i) point:BareSigned { return nodes.score(method, point); }
  / method:("cs"i / "df"i / "sf"i) point:EagerPoint? { return nodes.score(method, point); }
  / method:"cf"i point:EagerPoint { return nodes.score(method, point); }
  / method:("even"i / "odd"i) { return nodes.score(method, null); }

Explosion
  = "!" compound:"!"? penetrate:"p"i? limit:("o"i / "#" @Digits)? point:Point? {
      return nodes.explosion(compound, penetrate, limit, point);
    }

Test
  = point:ComparePoint { return nodes.test("success", point); }
  / !AfterSpace "fe"i point:Point { return nodes.failureUnlessSuccess(point); }
  / "f"i point:(Point / BareSigned) { return nodes.test("failure", point); }

Reroll
  = "r"i !("r"i (Comparison / Digit)) once:"o"i? point:Point? { return nodes.reroll(once, point); }

Adjustment
  = bound:("min"i / "max"i) value:SignedArgument { return nodes.clamp(bound, value); }
  / !AfterSpace "u"i once:"o"i? point:("w"i @EagerPoint)? { return nodes.unique(once, point); }
  / "u"i { return nodes.unique(); }
  / "v"i point:Point ":" to:SignedArgument { return nodes.replace(point, to); }

Display
  = "c"i kind:[sf]i point:Point? { return nodes.critical(kind, point); }
  / "m"i count:"t"i? min:Argument? point:ComparePoint? { return nodes.match(count, min, point); }
  / "sd"i &(Digit / "(" / "[[" / "@") { return nodes.refuseSortBeforeNumber(range()); }
  / "s"i order:("a"i / @"d"i ![hlw]i)? { return nodes.sort(order); }

// A compare point whose operator may be left out: the `<2` of `r<2`, or the `1` of `r1`.
Point
  = ComparePoint
  / value:(Argument / Lazy) { return nodes.point(null, value); }

ComparePoint
  = _ operator:Comparison _ value:(SignedArgument / Lazy) { return nodes.point(operator, value); }

EagerPoint
  = operator:Comparison? _ value:SignedArgument { return nodes.point(operator, value); }

BareSigned
  = value:SignedArgument { return nodes.point(null, value); }

SignedArgument
  = signs:(@Sign _)* value:Argument { return nodes.signed(signs, value, null, range()); }

// A peek must not enter brackets, so for `kh(1d3)` it stops at `(` and assumes that an argument follows.
Argument
  = Atom
  / &{ return nodes.isPeeking(); } &[([] { return nodes.number(1); }

Comparison "comparison"
  = &[<>=≥≤] @$("<" [<>=]? / ">" [>=]? / .)

// Peeks: looks ahead at the next word, to tell dice and modifiers from a comment

DiceWord
  = Peek word:$(Digit* DiceLetter PlainSides Modifier* &WordEnd)? &{ return nodes.endPeek(word); }

ModifierWord
  = Peek word:$(Modifier+ &WordEnd)? &{ return nodes.endPeek(word) && nodes.readsAsModifiers(word); }

Peek
  = &{ return nodes.beginPeek(); }

WordEnd
  = !.
  / Space
  / Sign
  / [*/%^×÷()[\]{};]
  / Times
  / &{ return nodes.isNested(); } ([,:] / Ellipsis)

AfterSpace
  = &{ return nodes.isAfterSpace(offset()); }

// Errors

StrayWord
  = DiceWord { return nodes.strayDice(range()); }
  / DiceLetter Space _ (PlainSides &WordEnd / "(") { return nodes.splitDice(range()); }
  / ModifierWord { return nodes.strayModifiers(range()); }

Unexpected
  = AfterSpace @StrayWord
  / "" { return nodes.unreadable(offset()); }

Unclosed
  = !. { return nodes.unclosed(offset()); }
  / Unexpected

Unfinished
  = "" { return nodes.unfinishedIf(offset()); }

NoSides
  = DiceLetter !([a-z]i [a-z]i) { return nodes.noSides(range()); }

// The dot is never reached. It tells Peggy that a term is never empty.
NoTerm
  = &{ return nodes.noTerm(offset()); } @.

// Characters

Number "number"
  = (Digit+ ("." Digit+)? / "." Digit+) ("e"i [+-]? Digit+)? { return nodes.literal(text(), range()); }

Name "name"
  = $(!Digit NameCharacter+)

NameCharacter
  = [a-z0-9_]i
  / character:[\xaa-\uffff] &{ return nodes.isLetter(character); }

DiceLetter "d"
  = [dwкд]i

Ellipsis
  = "..."
  / "…"

Digits
  = $[0-9]+

Digit
  = [0-9]

Space "white space"
  = [\t-\r \x85\xa0\xad\u1680\u180e\u2000-\u200f\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]

_
  = Space*

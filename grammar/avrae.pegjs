// nodes: src/dialects/avrae/nodes
//
// The notation of Avrae's d20 library. A term takes the white space after it.

// The word becomes spaces, so offsets still point into the text as typed.
{ input = nodes.withoutAdvantageWord(input); }

Roll
  = _ value:Expression comment:(!. / Comment / Unexpected) { return nodes.total(value, comment); }

Comment
  = &{ return nodes.isChatCommand(); } ![,)] .+ { return nodes.comment(text(), range()); }

Inner
  = Enter @Expression Leave

Enter
  = _ &{ return nodes.enter(offset()); }

Leave
  = &{ return nodes.leave(); }

// Arithmetic

Expression
  = head:Sum tail:(Comparison Sum)* { return nodes.compared(head, tail, range()); }

Comparison
  = "==" / "!=" / $([<>] "="?)

Sum
  = head:Product tail:([+-] Product)* { return nodes.summed(head, tail, range()); }

Product
  = head:Signed tail:(("//" / [/%] / Times) Signed)* { return nodes.multiplied(head, tail, range()); }

// A star before anything else opens a comment in italics.
Times
  = @"*" &([0-9(+-] / "." [0-9] / "d" [0-9%] / Space / !.)

Signed
  = _ signs:(@[+-] _)* value:Term _ labels:(@Annotation _)* { return nodes.annotated(signs, value, labels, range()); }

Annotation
  = "[" [^\]\n]* "]" { return nodes.label(range()); }

// Terms

Term
  = pool:Dice operations:Operation* ShortDrop? { return nodes.diceWithOperations(pool, operations); }
  / Integer NoSides
  / (Digits ("." Digits?)? / "." Digits) { return nodes.literal(text(), range()); }
  / value:Brackets operations:Operation* { return nodes.bracketsWithOperations(value, operations); }
  / &{ return nodes.noTerm(offset()); } .

Dice
  = count:Integer? "d" sides:(Integer / "%") { return nodes.dicePool(count, sides, range()); }

Brackets
  = "(" _ ")" { return nodes.number(0); }
  / "(" head:Inner tail:("," _ !")" @Inner)* comma:("," _)? (")" / Unclosed) {
      return nodes.bracketed(head, tail, comma, range());
    }

Operation
  = operator:Operator kind:[hl<>]? amount:Integer { return nodes.operation(operator, kind, amount, range()); }
  / Operator [hl<>]? "="? { return nodes.missingSelector(range()); }

Operator
  = "rr" / "ro" / "ra" / "mi" / "ma" / [kpe]

Integer
  = Digits { return nodes.literal(text(), range()); }

Digits
  = [0-9]+

// Errors

Unexpected
  = "" { return nodes.unexpected(offset()); }

ShortDrop
  = "-" end:[LH] count:$[0-9]* ![a-z0-9_(]i { return nodes.shortDrop("p", end, count, range()); }

Unclosed
  = !. { return nodes.unclosed(offset()); }
  / Unexpected

NoSides
  = "d" { return nodes.noSides(range()); }

Space
  = character:[^!-~] &{ return nodes.isSpace(character); }

_
  = Space*

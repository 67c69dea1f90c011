// nodes: src/characters/notation/dicelette/nodes
// extends: rpgDiceRoller
//
// One value in a Dicelette template: rpg-dice-roller's dice, with stats and mathjs formulas wherever a number goes.
// The comparisons, `#` and `;` around such values are found first, in `src/characters/notation/dicelette/layout.ts`.

{ input = nodes.inDialectCase(input); }

Value
  = _ @(&{ return nodes.isFormula(); } @Formula / Expression) (!. / Unexpected)

// Anything that can stand for a number: a stat, `$`, `&`, a formula in `{{ }}`, or a numeral.
Amount
  = Stat
  / "$" @Stat
  / "$" { return nodes.dollar(range()); }
  / "&" &{ return nodes.isShared(); } { return nodes.firstRoll(range()); }
  / "{{" !"{" @Formula ("}}" / Unclosed)
  / Base_Amount
  / "." [0-9]+ { return nodes.literal(text(), range()); }

// A stat's name may hold spaces and signs, so it is looked up in the list of stats, and then consumed to its end.
Stat
  = found:StatHere (&{ return offset() < found.end; } .)+ { return nodes.variable(found.name, range()); }

StatHere
  = &{ return nodes.statAt(offset()); } { return nodes.statAt(offset()); }

// Dice

Term
  = term:Base_Term labels:(_ @Description)* { return nodes.withLabels(term, labels); }

FunctionName
  = @name:$([a-z] [a-z0-9]*) &{ return nodes.isFunction(name); }

// `1dForce` is not a Fate die.
Sides
  = Stat
  / Base_Sides

// In `3d6!>>4`, the doubled sign counts the dice over 4. The dice still explode only on their top face.
Modifier
  = "!" compound:(@"!" &[<>])? sign:$(("<<" / ">>") "="? / "!==" / "==") value:SignedAmount {
      return nodes.countedExplosion(compound, sign, value, range());
    }
  / Base_Modifier

Point
  = _ sign:$("!=" / "<>" / [<>=] "="?) _ value:SignedAmount { return nodes.strictPoint(sign, value); }

// `#` and `//` comment on the whole roll, so they are not read here.
Description
  = &("/*" / "[") @Base_Description

Product
  = head:Signed tail:((@[*%] / @"/" !"*") Signed)* { return nodes.multiplied(head, tail, range()); }

// Formulas, from the loosest operator to the tightest

Formula
  = expr:Ternary { return nodes.formula(expr); }

Ternary
  = Enter condition:LogicalOr branches:("?" @Ternary (":" / Unexpected) @Ternary)? Leave {
      return nodes.ternary(condition, branches);
    }

LogicalOr
  = head:LogicalAnd tail:("or" !Letter @LogicalAnd)* { return nodes.logicalChain("any", head, tail); }

LogicalAnd
  = head:Relation tail:("and" !Letter @Relation)* { return nodes.logicalChain("all", head, tail); }

Relation
  = head:FormulaSum tail:($("!=" / "==" / [<>] "="?) FormulaSum)* { return nodes.comparisonChain(head, tail); }

FormulaSum
  = head:FormulaProduct tail:([+-] FormulaProduct)* { return nodes.added(head, tail, range()); }

FormulaProduct
  = head:Unary tail:(ProductOperator Unary)* { return nodes.multiplied(head, tail, range()); }

// With nothing between two values, as in `2Might` or `2(Might+1)`, they multiply.
ProductOperator
  = [*/%]
  / "mod" !Letter { return "%"; }
  / !{ return nodes.isAfterSpace(offset()); } &(Stat / [($] / Constant / FunctionName) { return "*"; }

Unary
  = _ !Stat "not" !Letter Enter operand:Unary Leave { return nodes.logicalNot(operand); }
  / _ signs:(@[+-] _)* base:Operand _ exponent:("^" Enter @Unary Leave)? {
      return nodes.signed(signs, base, exponent, range());
    }

Operand
  = count:Amount sides:("d" @Amount)? { return nodes.plainDice(count, sides, range()); }
  / "d" sides:Amount { return nodes.plainDice(null, sides, range()); }
  / "(" @Ternary (")" / Unclosed)
  / name:FunctionName _ "(" head:Ternary tail:("," @Ternary)* (")" / Unclosed) {
      return nodes.called(name, head, tail, range());
    }
  / Constant
  / &{ return nodes.noTerm(offset()); } .

Constant
  = name:$("pi" / "e" / "true" / "false") !Letter { return nodes.namedConstant(name); }

Letter
  = [a-z]

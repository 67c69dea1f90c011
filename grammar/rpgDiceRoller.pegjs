// nodes: src/dialects/rpgDiceRoller/nodes
//
// The notation of @dice-roller/rpg-dice-roller. A term takes the white space after it.

Roll
  = _ tree:Expression (!. / Unexpected) { return nodes.total(tree); }

Inner
  = Enter @Expression Leave

Enter
  = _ &{ return nodes.enter(offset()); }

Leave
  = &{ return nodes.leave(); }

// Arithmetic

Expression
  = head:Product tail:([+-] Product)* { return nodes.added(head, tail, range()); }

Product
  = head:Signed tail:([*/%] Signed)* { return nodes.multiplied(head, tail, range()); }

Signed
  = _ signs:(@[+-] _)* base:Term _ exponent:(("**" / "^") Enter @Signed Leave)? {
      return nodes.signed(signs, base, exponent, range());
    }

Term
  = term:(Counted / Group) descriptions:(&{ return nodes.isRolled(term); } @(_ @Description)*)? {
      return nodes.described(term, descriptions);
    }
  / name:FunctionName "(" head:Inner tail:("," @Inner)* (")" / Unclosed) {
      return nodes.called(name, head, tail, range());
    }
  / &{ return nodes.noTerm(offset()); } .

FunctionName
  = $("abs" / "ceil" / "cos" / "exp" / "floor" / "log" / "round" / "sign" / "sin" / "sqrt" / "tan" / "pow" / "min" / "max")

Atom
  = Amount
  / "(" expr:Inner (")" / Unclosed) { return nodes.parenthesised(expr, range()); }

// Every number in a roll is read by this rule.
Amount
  = [0-9]+ ("." [0-9]+)? { return nodes.literal(text(), range()); }

// Dice and groups

Counted
  = count:Atom rest:(Dice / NoSides)? { return nodes.diceOrAmount(count, rest, range()); }
  / rest:Dice { return nodes.diceOrAmount(null, rest, range()); }

Dice
  = "d" sides:Sides modifiers:Modifier* ShortDrop? { return nodes.afterCount(sides, modifiers, range()); }

Sides
  = "%" { return nodes.number(100); }
  / "F.1" { return nodes.mostlyBlank(); }
  / "F" ".2"? { return nodes.fate(); }
  / Atom

Group
  = "{" head:Inner tail:("," @Inner)* ("}" / Unclosed) modifiers:Modifier* {
      return nodes.groupOf(head, tail, modifiers, range());
    }

Modifier
  = "!" compound:"!"? penetrate:"p"? point:Point? { return nodes.exploding(compound, penetrate, point, range()); }
  / success:Point failure:("f" @Point)? { return nodes.target(success, failure, range()); }
  / action:[kd] end:[hl]? count:Amount { return nodes.selection(action, end, count, range()); }
  / "r" once:"o"? point:Point? { return nodes.rerolling(once, point, range()); }
  / "u" once:"o"? point:Point? { return nodes.distinct(once, point, range()); }
  / "c" kind:[sf] point:Point? { return nodes.marking(kind, point, range()); }
  / "s" order:[ad]? { return nodes.sorting(order, range()); }
  / bound:("min" / "max") value:SignedAmount { return nodes.clamping(bound, value, range()); }

Point
  = operator:("!=" / "<>" / $([<>] "="?) / "=") value:SignedAmount { return nodes.strictPoint(operator, value); }

SignedAmount
  = "-" value:Amount { return nodes.negate(value); }
  / Amount

Description
  = "/*" (!"*/" .)* ("*/" / Unclosed) { return nodes.description(2, 2, range()); }
  / "[" [^\]]* "]" { return nodes.description(1, 1, range()); }
  / "//" [^\n\r\u2028\u2029]* { return nodes.description(2, 0, range()); }
  / "#" [^\n\r\u2028\u2029]* { return nodes.description(1, 0, range()); }

// Errors

Unexpected
  = "" { return nodes.unexpected(offset()); }

ShortDrop
  = "-" end:[LH] count:$[0-9]* ![a-z0-9_(]i { return nodes.shortDrop("d", end, count, range()); }

Unclosed
  = !. { return nodes.unclosed(offset()); }
  / Unexpected

NoSides
  = "d" { return nodes.noSides(range()); }

_
  = (character:[^!-~] &{ return nodes.isSpace(character); })*

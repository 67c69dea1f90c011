// nodes: src/dialects/foundry/nodes
//
// Foundry VTT's core notation, with the command and flavor of its chat. A term takes the white space after it.

Roll
  = _ !. { return nodes.root(nodes.number(0)); }
  / _ Command? tree:Expression flavor:(!. / "#" @Comment / Leftover) { return nodes.root(tree, flavor); }

Command
  = "/" ("roll"i / "r"i / ("gm"i / "blind"i / "self"i / "public"i) "roll"i / ("gm"i / [bsp]i) "r"i) ![a-z]i {
      return nodes.lexeme("command", range());
    }

Comment
  = .* { return nodes.lexeme("comment", range()); }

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
  = head:Signed tail:([*/%] Signed)* { return nodes.product(head, tail, range()); }

Signed
  = _ signs:(@[+-] _)* base:Term _ labels:(@Flavor _)* { return nodes.flavored(signs, base, labels, range()); }

Flavor
  = "[" [^[\]]* "]" { return nodes.label(range()); }

// Terms

Term
  = count:(Digits &"@" { return nodes.literal(text(), range()); }) die:Variable {
      return nodes.countedVariable(count, die, range());
    }
  / count:Atom rest:(Dice / Pasted / NoSides)? { return nodes.diceOrAmount(count, rest, range()); }
  / rest:Dice { return nodes.diceOrAmount(null, rest, range()); }
  / "{" head:Inner tail:("," @Inner)* ("}" / Unclosed) runs:Modifiers { return nodes.pool(head, tail, runs, range()); }
  / &{ return nodes.noTerm(offset()); } .

Atom
  = Number
  / Variable
  / Brackets
  / !("d"i [0-9(]) name:$([a-z_]i [a-z0-9_]i*) "(" _ args:(&")" / Inner ("," @Inner)*) (")" / Unclosed) {
      return nodes.called(name, args, range());
    }

Number
  = (Digits ("." Digits)? / "." Digits) { return nodes.literal(text(), range()); }

Variable
  = "@" name:$[a-z0-9_.-]i+ { return nodes.variable(name, range()); }

Brackets
  = "(" expr:Inner (")" / Unclosed) { return nodes.parenthesised(expr, range()); }

Dice
  = "d"i sides:(Number / Variable / Brackets / [fc]i) runs:Modifiers { return nodes.afterCount(sides, runs, range()); }
  / "d"i "%" { return nodes.percentileDie(range()); }

Modifiers
  = @LetterRun* (Ignored / ShortDrop / "")

// Letters and their argument, such as `kh3`. A number before a compare point, as in `r1<3`, is a cap on extra dice.
LetterRun
  = letters:$[a-z]i+ first:Amount? point:Point? stray:Stray* {
      return nodes.letterRun(letters, first, point, stray, range());
    }

Point
  = operator:($([<>] "="?) / "=") value:Amount { return nodes.strictPoint(operator, value); }

Amount
  = Digits { return nodes.literal(text(), range()); }
  / Variable
  / Brackets

Digits
  = [0-9]+

// Errors

Stray
  = ![a-z]i InModifiers

InModifiers
  = !Space [^()[\]{}+*/,#-]

Ignored
  = InModifiers+ { return nodes.ignoredModifier(range()); }

Pasted
  = Variable { return nodes.pastedVariable(range()); }

Leftover
  = "" { return nodes.leftover(offset()); }

ShortDrop
  = "-" end:[LH] count:$[0-9]* ![a-z0-9_(]i { return nodes.shortDrop("d", end, count, range()); }

Unclosed
  = !. { return nodes.unclosed(offset()); }
  / Leftover

NoSides
  = "d"i ![a-z]i { return nodes.noSides(range()); }

Space
  = character:[^!-~] &{ return nodes.isSpace(character); }

_
  = Space*

package parser

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// variable-access = identifier { "[" index-expression { "," index-expression } "]" | "." field | "^" }  (6.5)
// function-designator = function-identifier [ actual-parameter-list ]  (6.7.3)
//
// It returns what the last part is known by: a name, "." for a field, ")" for a
// call, "]" or "^"; or 0 for a mere expression in parentheses.
func (p *parser) designator() (last token.Kind) {
	start := p.Mark()
	switch last = token.Identifier; {
	case p.isABC && p.startsABCPrimary():
		last = p.abcPrimary()
	case p.At(token.LParen):
		p.parenthesized()
		if p.isISO {
			return 0
		}
		last = 0
	case p.Accept(word.Inherited):
		if p.At(token.Identifier) {
			p.Part(role.Member, p.name)
			p.Wrap(start, node.Inherited)
		}
	case p.Accept(word.String):
	default:
		p.name()
	}
	return cmp.Or(p.selectors(start), last)
}

// name is an identifier, or a generic with its arguments.
func (p *parser) name() {
	if next := p.Peek(1); p.isISO || next != token.Identifier && next != token.Less {
		p.Expect(token.Identifier)
		return
	}
	start := p.Mark()
	isGeneric := p.acceptWord("specialize")
	if isGeneric {
		p.qualifiedName()
	} else {
		p.Expect(token.Identifier)
	}
	if isGeneric || p.isDelphi && p.At(token.Less) && p.startsTypeArguments() {
		p.As(role.Name)
		p.Part(role.Arguments, p.typeArguments)
		p.Wrap(start, node.TypeName)
	}
}

func (p *parser) selectors(start syntax.Mark) (last token.Kind) {
	for p.At(token.LParen, token.LBracket, token.Dot, token.Caret, token.QuestionDot, token.QuestionBracket, token.Amp) {
		if last == token.RParen || last != 0 && p.At(token.LParen) {
			p.extension("joining a call with '.', '^', '[' or '('")
		}
		p.As(role.Prefix)
		switch last = p.Kind(); last {
		case token.LParen:
			p.As(role.Callee)
			p.Part(role.Arguments, p.actualParameters)
			p.Wrap(start, syntax.Call)
			last = token.RParen
		case token.LBracket, token.QuestionBracket:
			p.Part(role.Arguments, p.indexes)
			p.Wrap(start, node.IndexedVariable)
			last = token.RBracket
		case token.Dot, token.QuestionDot:
			p.Next()
			p.Part(role.Member, p.member)
			p.Wrap(start, node.FieldDesignator)
			last = token.Dot
		case token.Amp: // Cast&<integer>
			p.As(role.Name)
			p.Part(role.Arguments, p.typeArguments)
			p.Wrap(start, node.TypeName)
			last = token.Dot
		default:
			p.Next()
			p.Wrap(start, node.IdentifiedVariable)
		}
	}
	return last
}

func (p *parser) member() {
	if p.At(token.Identifier) {
		p.name()
	} else {
		p.memberName()
	}
}

func (p *parser) parenthesized() {
	defer p.Node(node.ParenthesizedExpression)()
	open := p.Expect(token.LParen)
	p.Part(role.Value, p.expression)
	p.Close(token.RParen, open)
}

func (p *parser) indexes() {
	defer p.Node(node.Indexes)()
	open, isMemory := p.Mark(), slices.Contains([]string{"mem", "memw", "meml"}, p.Word(-1))
	p.Next()
	p.Separated(token.Comma, func() {
		if p.isABC {
			p.Part(role.Index, p.abcIndex)
			return
		}
		p.Part(role.Index, p.expression)
		if p.At(token.DotDot) || p.At(token.Colon) && isMemory { // a slice, or Mem[segment:offset]
			p.extension("'..' or ':' in an index")
			p.Next()
			p.Part(role.To, p.expression)
		}
	})
	p.Close(token.RBracket, open)
}

// actual-parameter-list = "(" actual-parameter { "," actual-parameter } ")"  (6.7.3)
func (p *parser) actualParameters() {
	callee, isMethod := p.Word(-1), p.Peek(-2) == token.Dot && p.hasClasses
	defer p.Node(node.ActualParameterList)()
	open := p.Expect(token.LParen)
	if p.At(token.RParen) {
		p.extension("an empty list of parameters")
	} else {
		p.Separated(token.Comma, func() { p.Part(role.Argument, func() { p.actualParameter(callee, isMethod) }) })
	}
	p.Close(token.RParen, open)
}

// A method may be one of an automation object, whose arguments can be named or left out.
func (p *parser) actualParameter(callee string, isMethod bool) {
	switch {
	case (isMethod || p.isABC) && p.At(token.Identifier) && p.Peek(1) == token.ColonEqual:
		p.namedArgument()
	case isMethod && p.At(token.Comma):
		p.Doubt(1)
		p.Empty(node.NamedArgument)
	default:
		p.writeParameter(callee)
	}
}

// named-argument = [ identifier ":=" expression ]
func (p *parser) namedArgument() {
	defer p.Node(node.NamedArgument)()
	p.Doubt(1)
	p.identifier(role.Name)
	p.Next()
	p.Part(role.Value, p.expression)
}

// write-parameter = expression [ ":" expression [ ":" expression ] ]  (6.9.3)
func (p *parser) writeParameter(callee string) {
	start := p.Mark()
	isWrite := callee == "write" || callee == "writeln" || !p.isISO && (callee == "str" || callee == "writestr") || p.isABC
	p.expression()
	if !p.At(token.Colon) || !isWrite && !p.rejectsWidths(callee) {
		return
	}
	p.As(role.Value)
	for n := 0; n < 2 && p.Accept(token.Colon); n++ {
		p.Part(role.Width, p.expression)
	}
	p.Wrap(start, node.WriteParameter)
}

// rejectsWidths reports whether a ":" is evidently meant for a width, which only write and its kin take.
func (p *parser) rejectsWidths(callee string) bool {
	switch {
	case p.Peek(1) != token.Integer:
		return false
	case min(symtab.Distance(callee, "write", 2), symtab.Distance(callee, "writeln", 2)) <= 2:
		if !p.IsChecked() {
			p.Reject("only write and writeln take a width after ':'; is '" + callee + "' a misspelling of one of them?")
		}
	case p.Peek(2) == token.Colon || strings.HasPrefix(callee, "read"):
		p.Reject("only write and writeln take a width after ':'; leave it out here")
	default:
		return false
	}
	return true
}

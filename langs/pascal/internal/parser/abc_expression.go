package parser

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// The files abc_*.go hold the productions of PascalABC.NET, which follow its compiler's grammar.

// expression = lambda | operation { "??" operation } [ "?" expression ":" expression ]
func (p *parser) abcExpression() {
	start := p.Mark()
	if p.startsLambda() {
		p.lambda()
		return
	}
	p.acceptWord("await")
	p.operation(relationalLevel)
	p.abcConditional(start)
}

func (p *parser) abcConditional(start syntax.Mark) {
	for p.At(token.QuestionQuestion) {
		p.As(role.Left)
		p.Take(role.Operator)
		p.operation(relationalLevel)
		p.As(role.Right)
		p.Wrap(start, syntax.Binary)
	}
	if p.At(token.Question) {
		defer p.Nest()()
		p.As(role.Condition)
		p.Next()
		p.Part(role.Then, p.expression)
		p.Expect(token.Colon)
		p.Part(role.Else, p.expression)
		p.Wrap(start, node.IfExpression)
	}
}

// startsLambda looks for the "->" behind what could be parameters and the type of a result.
func (p *parser) startsLambda() bool {
	if !p.At(token.LParen) {
		return p.At(word.Procedure, word.Function, token.Backslash) || p.At(token.Identifier) && p.Peek(1) == token.MinusGreater
	}
	for n, depth := 0, 0; n < longestTypeList; n++ {
		switch kind := p.Peek(n); {
		case kind == token.LParen && p.Peek(n-1) == token.Identifier && n > 0: // a call
			return false
		case kind == token.LParen, kind == token.LBracket, kind == token.Less:
			depth++
		case kind == token.RParen, kind == token.RBracket, kind == token.Greater:
			depth--
		case kind == token.MinusGreater && depth == 0:
			return true
		case depth < 0, depth == 0 && (kind == token.Comma || kind == token.Semicolon), !fitsLambdaHeading(kind):
			return false
		}
	}
	return false
}

func fitsLambdaHeading(kind token.Kind) bool {
	switch kind {
	case token.Identifier, token.Comma, token.Colon, token.Semicolon, token.Dot, token.Backslash, token.MinusGreater, token.Question,
		word.Array, word.Sequence, word.Set, word.Of:
		return true
	}
	return false
}

// lambda = [ "procedure" | "function" ] lambda-parameters [ ":" type ] "->" ( expression | statement )
func (p *parser) lambda() {
	defer p.Node(node.Lambda)()
	isProcedure := p.Accept(word.Procedure)
	if !isProcedure && !p.Accept(word.Function) || p.At(token.LParen) {
		p.Part(role.Parameters, p.lambdaParameter)
	}
	if p.Accept(token.Colon) {
		p.Part(role.Result, p.abcSimpleType)
	}
	p.Expect(token.MinusGreater)
	if p.At(word.Begin, word.If, word.Case, word.While, word.Repeat, word.For, word.Foreach, word.Loop, word.Try, word.Lock, word.Raise, word.Yield) {
		p.Part(role.Body, p.unlabelledStatement)
	} else {
		p.Part(role.Body, func() { p.expressionOrAssignment(isProcedure) })
	}
}

func (p *parser) expressionOrAssignment(mayAssign bool) {
	start := p.Mark()
	if p.expression(); mayAssign && p.atAssignment() {
		p.assignment(start)
	}
}

// lambda-parameter = identifier | [ "\" ] "(" [ lambda-parameter [ ":" type ] { ( "," | ";" ) ... } ] ")"
func (p *parser) lambdaParameter() {
	if !p.At(token.LParen, token.Backslash) {
		p.newName()
		return
	}
	defer p.Node(node.FormalParameterList)()
	p.Accept(token.Backslash)
	open := p.Expect(token.LParen)
	for more := !p.At(token.RParen); more; more = p.Accept(token.Comma) || p.Accept(token.Semicolon) {
		p.Part(role.Parameter, p.lambdaParameter)
		if p.Accept(token.Colon) {
			p.Part(role.Type, p.abcType)
		}
	}
	p.Close(token.RParen, open)
}

// startsABCPrimary reports whether an operand starts here that other dialects lack, or select nothing from.
func (p *parser) startsABCPrimary() bool {
	return p.At(token.Integer, token.Real, token.String, token.LParen, token.LBracket, token.Bar, word.Sizeof, word.Typeof) ||
		p.startsNew() || p.Word(0) == "default"
}

func (p *parser) startsNew() bool {
	return (p.Peek(1) == token.Identifier || p.Peek(1) == word.Class) && p.Word(0) == "new"
}

// primary = number | string { string } | tuple | set-constructor | "|" elements "|" | new-expression
// | ( "sizeof" | "typeof" | "default" ) "(" type ")"
//
// It returns what designator does.
func (p *parser) abcPrimary() token.Kind {
	switch start := p.Mark(); {
	case p.At(token.Integer, token.Real, token.String):
		for p.Next(); p.Peek(-1) == token.String && p.Accept(token.String); {
			p.Doubt(1)
		}
	case p.At(token.LParen):
		p.tuple()
	case p.At(token.LBracket):
		p.setConstructor()
	case p.At(token.Bar):
		p.elements(node.ArrayConstructor, token.Bar, token.Bar)
	case p.startsNew():
		p.newExpression()
		return token.RParen
	default:
		p.Take(role.Callee)
		open := p.Expect(token.LParen)
		p.Part(role.Type, p.abcType)
		p.Accept(token.LessGreater) // typeof(List<>)
		p.Close(token.RParen, open)
		p.Wrap(start, syntax.Call)
	}
	return 0
}

// tuple = "(" element { "," element } ")", which with one element is only an expression in parentheses.
func (p *parser) tuple() {
	defer p.Nest()()
	name, open := node.ParenthesizedExpression, p.Expect(token.LParen)
	p.Part(role.Value, p.tupleElement)
	for p.Accept(token.Comma) || p.Peek(-1) == token.Semicolon {
		name = node.Tuple
		p.Part(role.Value, p.tupleElement)
	}
	p.Close(token.RParen, open)
	p.Wrap(open, name)
}

// element = expression | assignment-statement | "var" identifier [ ":=" expression [ ";" ] ]
func (p *parser) tupleElement() {
	start := p.Mark()
	if p.Accept(word.Var) {
		if p.newName(); p.Accept(token.ColonEqual) {
			p.Part(role.Value, p.expression)
			p.Accept(token.Semicolon)
		}
		p.Wrap(start, node.InlineDeclaration)
		return
	}
	p.expressionOrAssignment(p.Peek(-2) == token.MinusGreater)
}

// new-expression = "new" ( type-name | "class" ) [ indexes ] [ actual-parameter-list ]
func (p *parser) newExpression() {
	defer p.Node(node.NewExpression)()
	if p.Next(); !p.Accept(word.Class) {
		p.Part(role.Type, p.typeName)
	}
	if p.At(token.LBracket) {
		p.Part(role.Index, p.setConstructor)
	}
	if p.At(token.LParen) {
		p.Part(role.Arguments, p.actualParameters)
	}
}

// index = expression | [ expression ] ":" [ expression ] [ ":" expression ]
func (p *parser) abcIndex() {
	start := p.Mark()
	if !p.At(token.Colon) {
		p.Part(role.From, p.expression)
	}
	if !p.Accept(token.Colon) {
		return
	}
	if !p.At(token.Colon, token.Comma, token.RBracket) {
		p.Part(role.To, p.expression)
	}
	if p.Accept(token.Colon) {
		p.Part(role.Step, p.expression)
	}
	p.Wrap(start, node.Slice)
}

// type-test = ( "is" | "as" ) ( array-type | type-name [ "(" patterns ")" ] )
func (p *parser) abcTypeTest() {
	if p.Take(role.Operator); p.At(word.Array) {
		p.arrayType()
	} else {
		p.pattern()
	}
}

// Package action follows the part of a Lex specification's C that steers its scanner.
//
// The code is cut into words (word.go), its macros are expanded (macro.go), and it is
// parsed, with anything strange taken for a value that is not known (parse*.go). Then
// all that cannot affect a token is sliced away (slice.go). What is left of most
// actions has a fixed effect, which is worked out once; the rest are interpreted at each
// match (machine.go). Where control depends on something unknown, way.go chooses a way,
// and doubt.go words a warning.
//
// The C front end in langs cannot serve here: actions are often C++, rely on headers
// that are not there, and must be read however wrong they are.
package action

// A Source is the C of a specification.
type Source struct {
	Options
	Conditions  []string
	Definitions string // the code of the first section
	Prologue    string // before the first rule; it runs at each call of the scanner
	Actions     []Text
	UserCode    string // the third section
}

// A Text is the code of one action.
type Text struct {
	Code  string
	IsEOF bool
}

// A Result says what becomes of a match.
type Result uint8

// The results.
const (
	Skip Result = iota
	Named
	FirstCharacter // return yytext[0]
	Stop           // yyterminate(), return 0, exit()
)

// Stay is the Begin of an effect that changes no start condition.
const Stay = -1

// An Effect is what an action does to the scan.
type Effect struct {
	Result Result
	Name   string // of the token, if the result is Named
	Begin  int
}

// An Action is the code of a rule, made ready to run.
type Action struct {
	// Effect is all that the action does if it needs nothing. Otherwise it is
	// typical: Named, with no name, if it may give a token, and the first condition that it may begin.
	Effect
	Needs   string   // what makes its effect vary, such as "the variable depth"
	Begins  []int    // the conditions that it may begin; Stay stands for one that is computed
	Returns bool     // some statement of it gives a token
	IsEmpty bool     // it has no code at all
	Doubts  []string // each completes "the action ..."

	function *function
	next     *Action // to which it falls through, if it can
}

// A Program is all the actions of a specification. Any number of machines may share one.
type Program struct {
	Options
	Actions  []*Action
	Setup    *Action // YY_USER_INIT, and what main does before it scans
	Prologue *Action

	conditions   int
	globals      []*variable
	initializers []*node
	enumerations [][]value
	fields       map[string]int // the place of each member in its struct
	memberTypes  map[string]integerType

	lineNumber, errno *variable
}

// Compile reads the code. It never fails: what it cannot read is passed over.
func Compile(source Source) *Program {
	p := newParser(source.Conditions, source.Options)
	p.openSkeleton()
	p.file(source.Definitions)
	prologue := p.prologue(source.Prologue)
	all := p.cases(source.Actions)
	start := p.action("", p.ifDefined("YY_USER_INIT"), "")
	p.file(source.UserCode)
	p.closeSkeleton()
	if p.filtersInput() {
		start.Doubts = append(start.Doubts, "has a YY_INPUT that may change the text, which is not followed; the text is scanned as it is")
	}
	start.function.body.kids = append(start.function.body.kids, p.beforeScanning()...)
	p.Actions, p.Setup, p.Prologue = all, start, prologue
	all = append([]*Action{start, prologue}, all...)
	p.link()
	p.slice(all)
	p.chooseWays()
	doubts := newDoubter(p)
	for _, a := range all {
		a.describe(p.Program)
		a.Doubts = append(a.Doubts, doubts.about(a)...)
	}
	return p.Program
}

// describe tries the action on no text. If it gets through, its effect is fixed.
func (a *Action) describe(p *Program) {
	m := p.NewMachine(&Cursor{Condition: Stay})
	m.isProbing, a.Returns = true, a.function.returns() > 0
	if a.Effect, _ = m.Run(a); m.trouble == "" {
		if a.Begin = m.Condition; a.Begin != Stay {
			a.Begins = []int{a.Begin}
		}
		return
	}
	a.Needs, a.Effect = m.trouble, Effect{Begin: Stay}
	if a.Returns {
		a.Result = Named
	}
	a.function.reach(func(n *node, _ *function) {
		if n.kind == calling && (n.text == "BEGIN" || n.text == "yy_push_state" || n.text == "yy_pop_state") {
			a.noteBegin(n, p.conditions)
		}
	})
}

func (a *Action) noteBegin(call *node, conditions int) {
	to := Stay
	if len(call.kids) > 0 && call.text != "yy_pop_state" && call.kids[0].kind == literal && call.kids[0].value.isNumber() && call.kids[0].value.n < int64(conditions) {
		to = max(int(call.kids[0].value.n), Stay)
	}
	if a.Begins = append(a.Begins, to); a.Begin == Stay {
		a.Begin = max(to, 0)
	}
}

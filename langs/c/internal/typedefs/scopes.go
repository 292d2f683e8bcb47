package typedefs

import "github.com/tokdump/tokdump/token"

// A meaning is what an ordinary identifier has been declared as.
type meaning uint8

const (
	unclear meaning = iota // nothing, a function, or by a declaration that is in doubt
	aType
	aVariable // or an enumeration constant
)

// scopes knows the meanings of ordinary identifiers (C17 6.2.1). Tags, members and
// labels are other name spaces, and never come here.
//
// There is one table, and a log of the changes to it. Leaving a scope undoes
// those made since it was entered.
type scopes struct {
	meanings []meaning // by serial
	log      []binding
}

// A binding is a declaration that changed what a name is.
type binding struct {
	name        token.Serial
	now, before meaning
}

func (s *scopes) meaningOf(name token.Serial) meaning {
	if int(name) >= len(s.meanings) {
		return unclear
	}
	return s.meanings[name]
}

func (s *scopes) namesType(name token.Serial) bool { return s.meaningOf(name) == aType }

func (s *scopes) declare(name token.Serial, as meaning) {
	if name == 0 || s.meaningOf(name) == as {
		return
	}
	for int(name) >= len(s.meanings) {
		s.meanings = append(s.meanings, unclear)
	}
	s.log = append(s.log, binding{name, as, s.meanings[name]})
	s.meanings[name] = as
}

// enter starts a scope, and returns what leave needs to end it.
func (s *scopes) enter() int { return len(s.log) }

func (s *scopes) leave(scope int) {
	for i := len(s.log) - 1; i >= scope; i-- {
		s.meanings[s.log[i].name] = s.log[i].before
	}
	s.log = s.log[:scope]
}

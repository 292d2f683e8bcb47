package c

import (
	"iter"

	"github.com/tokdump/tokdump/langs/c/internal/cpp"
	"github.com/tokdump/tokdump/langs/c/internal/typedefs"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A pipeline runs the preprocessor and the tracker over the core's batch. The
// first appends tokens, the second follows behind and marks type names in
// place, and then publish makes the batch fit to be seen.
//
// The tracker is a recursive parser that wants to pull its tokens, and so does
// the Scanner. It therefore runs as a coroutine, which pauses at each full batch.
type pipeline struct {
	frontEnd
	*cpp.Preprocessor

	resume  func() (struct{}, bool)
	stop    func()
	pause   func(struct{}) bool
	stopped bool

	next    int            // the index in the batch of the tracker's next token
	serials []token.Serial // the public serial of each of the preprocessor's names; 0 if it has none yet
}

func newPipeline(shared frontEnd) (scan.Lexer, error) {
	preprocessor, err := cpp.New(shared.Core, shared.Edition)
	if err != nil {
		return nil, err
	}
	return &pipeline{frontEnd: shared, Preprocessor: preprocessor}, nil
}

// Fill implements scan.Lexer.
func (p *pipeline) Fill() {
	if isTypeName := p.Core.Options.IsTypeName; isTypeName != nil {
		p.fillOne(isTypeName)
		return
	}
	if p.resume == nil {
		p.resume, p.stop = iter.Pull(func(pause func(struct{}) bool) {
			p.pause = pause
			typedefs.Track(p, p.Edition)
		})
	}
	p.resume()
	p.publish()
}

// fillOne serves a parser that knows the type names itself. It must not run
// ahead, since the parser may declare a name before it asks for the next token.
func (p *pipeline) fillOne(isTypeName func(token.Serial) bool) {
	p.Step()
	p.publish()
	batch := p.Core.Batch()
	for i := range batch {
		if batch[i].Kind == token.Identifier && isTypeName(batch[i].Serial) {
			batch[i].Kind = token.TypeName
		}
	}
}

// AsksForTypeNames tells package scan that Options.IsTypeName applies to C.
func (p *pipeline) AsksForTypeNames() {}

// Stop implements scan.Stopper.
func (p *pipeline) Stop() {
	if p.stop != nil {
		p.stop()
	}
}

// Peek implements typedefs.Stream.
func (p *pipeline) Peek(n int) *token.Token {
	if batch := p.Core.Batch(); n == 0 && p.next < len(batch) && batch[p.next].Kind.IsToken() && !p.stopped {
		return &batch[p.next]
	}
	return p.peekFurther(n)
}

func (p *pipeline) peekFurther(n int) *token.Token {
	for i, passed := p.next, 0; !p.stopped; i++ {
		for i == len(p.Core.Batch()) && !p.stopped {
			if passed == 0 && p.Core.Full() { // the tracker is done with every token of the batch
				p.stopped = !p.pause(struct{}{})
				i = 0
			} else {
				p.Step() // only one, so that Meaning sees the macros that are in force
			}
		}
		if passed == 0 {
			p.next = i
		}
		if p.stopped {
			break
		}
		switch t := &p.Core.Batch()[i]; {
		case t.Kind == token.EOF || t.Kind.IsToken() && passed == n:
			return t
		case t.Kind.IsToken():
			passed++
		}
	}
	return &token.Token{Kind: token.EOF}
}

// Advance implements typedefs.Stream.
func (p *pipeline) Advance() { p.next++ }

// publish drops the tokens of system headers, and gives names their serials in
// the table that users see.
func (p *pipeline) publish() {
	batch, kept := p.Core.Batch(), 0
	for _, t := range batch {
		if t.Flags&word.Hidden != 0 {
			continue
		}
		if t.Kind.IsName() {
			t.Serial = p.publicSerial(t)
		}
		batch[kept] = t
		kept++
	}
	p.Core.Resize(kept)
}

func (p *pipeline) publicSerial(t token.Token) token.Serial {
	for int(t.Serial) >= len(p.serials) {
		p.serials = append(p.serials, 0)
	}
	if p.serials[t.Serial] == 0 {
		p.serials[t.Serial] = p.Core.Symbols.Intern(p.Names.Spelling(t.Serial), t.Pos)
	}
	return p.serials[t.Serial]
}

package scan

import (
	"slices"

	"github.com/tokdump/tokdump/token"
)

// batchSize keeps a batch within the processor's first-level cache.
const batchSize = 512

// batches holds the records that a lexer has emitted until the Scanner takes them.
type batches struct {
	batch  []token.Token
	before [3]token.Kind // the last tokens of earlier batches, the last first
	ended  bool          // EOF has been emitted
}

// Emit adds a record to the batch.
func (c *Core) Emit(t token.Token) {
	c.batch = append(c.batch, t)
	if t.Kind == token.EOF {
		c.ended = true
	}
}

// Full reports whether the batch is large enough for Fill to return.
func (c *Core) Full() bool { return len(c.batch) >= batchSize }

func (b *batches) beginBatch() {
	b.before = [...]token.Kind{b.previous(1), b.previous(2), b.previous(3)}
	b.batch = b.batch[:0]
}

// endBatch makes EOF the last record, even if the lexer went on to report a mistake.
func (b *batches) endBatch() {
	if !b.ended {
		return
	}
	isEOF := func(t token.Token) bool { return t.Kind == token.EOF }
	if last := len(b.batch) - 1; !isEOF(b.batch[last]) {
		eof := b.batch[slices.IndexFunc(b.batch, isEOF)]
		b.batch = append(slices.DeleteFunc(b.batch, isEOF), eof)
	}
}

func (b *batches) previous(n int) token.Kind {
	for i := len(b.batch) - 1; i >= 0; i-- {
		if kind := b.batch[i].Kind; kind.IsToken() {
			if n--; n == 0 {
				return kind
			}
		}
	}
	if n < 1 || n > len(b.before) {
		return 0
	}
	return b.before[n-1]
}

func (b *batches) flagLast(flags token.Flags) {
	for i := len(b.batch) - 1; i >= 0; i-- {
		if b.batch[i].Kind.IsToken() {
			b.batch[i].Flags |= flags
			return
		}
	}
}

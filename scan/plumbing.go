package scan

import "github.com/tokdump/tokdump/token"

// These let a lexer write its batch in place. A lexer is complete with Base alone, as
// PL/0's is; Pascal, Ada and C use them for the short cut through large files, and C
// also to mark type names in a batch that the preprocessor has filled.

// Batch returns the records emitted since the Scanner last took a batch. The
// lexer may change them in place.
func (c *Core) Batch() []token.Token { return c.batch }

// Room returns the batch at its full size, for the lexer to write tokens into
// after those of Batch. It must then call Resize.
func (c *Core) Room() []token.Token { return c.batch[:batchSize] }

// Resize sets the number of records in the batch.
func (c *Core) Resize(n int) { c.batch = c.batch[:n] }

// Retired returns the lexer of an earlier scan, or nil. If it is of the right
// type, NewLexer may use its memory again.
func (c *Core) Retired() Lexer { return c.retired }

// Bitmaps returns which bytes SkipName and SkipBlanks skip: bit i%8 of byte i/8
// stands for offset i.
//
// Deprecated: use [Input.SkipName] and [Input.SkipBlanks].
func (in *Input) Bitmaps() (names, blanks []byte) {
	if src := in.source; src.Names == nil {
		src.Names, src.Blanks = in.bitmapOf(in.SkipName), in.bitmapOf(in.SkipBlanks)
	}
	return in.source.Names, in.source.Blanks
}

func (in *Input) bitmapOf(skip func(p int) int) []byte {
	bitmap := make([]byte, len(in.Text)/8+8)
	for p := 0; p < in.End; p++ {
		for end := skip(p); p < end; p++ {
			bitmap[p/8] |= 1 << (p % 8)
		}
	}
	return bitmap
}

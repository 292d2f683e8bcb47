//go:build !amd64 || purego

package kit

import "github.com/tokdump/tokdump/token"

func (r *Plain) scan(out []token.Token, count int, words *Words, in *text, p, limit int) (int, int) {
	return r.scanPortably(out, count, words, in, p, limit)
}

//go:build !amd64 || purego

package shortcut

import "github.com/tokdump/tokdump/token"

func (r *Rules) scan(out []token.Token, count int, words *waiting, in *text, p, limit int) (int, int) {
	return r.scanPortably(out, count, words, in, p, limit)
}

//go:build !amd64 || purego

package shortcut

import "github.com/tokdump/tokdump/token"

const hasAssembly = false

// scanBMI is never called here.
func scanBMI(_ *Lane, _ *token.Token, _, count, p int) (newCount, next int) {
	return count, p
}

//go:build !linux || !(amd64 || arm64)

package source

import (
	"os"

	"github.com/tokdump/tokdump/token"
)

// ReadFile reads a whole file, into buffer if it is large enough.
func ReadFile(path string, buffer []byte) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, cause(err)
	}
	defer func() { _ = file.Close() }() // it was only read
	return ReadStream(file, buffer)
}

// NewBuffer returns an empty buffer.
func NewBuffer[T byte | token.Token](length int) []T { return make([]T, 0, length) }

//go:build !linux || !(amd64 || arm64)

package scan

import "os"

func readFile(path string, buffer []byte) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, cause(err)
	}
	defer func() { _ = file.Close() }() // it was only read
	return readStream(file, buffer)
}

func newBuffer(size int) []byte { return make([]byte, 0, size) }

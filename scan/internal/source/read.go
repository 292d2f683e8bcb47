package source

import (
	"errors"
	"io"
	"io/fs"
	"os"
)

// MaxSize is the most bytes that a file may have.
const MaxSize = 256 << 20

// The reasons to refuse a file.
var (
	ErrTooLarge = errors.New("the file is larger than the limit of 256 MiB")
	ErrBinary   = errors.New("this is a binary file, not source text")
)

// ReadStream reads all of r, into buffer if it is large enough.
func ReadStream(r io.Reader, buffer []byte) ([]byte, error) {
	return readAll(r, buffer, func() int64 {
		if file, ok := r.(*os.File); ok {
			if info, err := file.Stat(); err == nil {
				return info.Size()
			}
		}
		return 0
	})
}

// readAll leaves room for the padding. It asks for the size, which is 0 if not
// known, only when the buffer proves too small.
func readAll(r io.Reader, buffer []byte, size func() int64) ([]byte, error) {
	var filled [][]byte // a stream is read in pieces, so that it is copied only once
	total := 0          // bytes in filled
	for {
		if cap(buffer)-len(buffer) <= padding {
			known, have := size(), total+len(buffer)
			switch {
			case known > MaxSize || have > MaxSize:
				return nil, ErrTooLarge
			case known >= int64(have) && known > 0 && filled == nil:
				spare := int(known)/32 + 1 // so that a code page can be decoded in place
				buffer = append(NewBuffer[byte](int(known)+spare+padding), buffer...)
			default:
				filled, total = append(filled, buffer), have
				buffer = make([]byte, 0, min(max(have, 16<<10), 4<<20))
			}
		}
		n, err := r.Read(buffer[len(buffer) : cap(buffer)-padding])
		buffer = buffer[:len(buffer)+n]
		if err == io.EOF {
			return join(filled, total, buffer)
		}
		if err != nil {
			return nil, cause(err)
		}
	}
}

// reusedSize is enough for nearly every source file. Memory costs nothing until
// it is touched, but then a great deal, so a buffer should not grow in steps.
const reusedSize = 1 << 20

func join(filled [][]byte, total int, last []byte) ([]byte, error) {
	if total+len(last) > MaxSize {
		return nil, ErrTooLarge
	}
	if total == 0 {
		return last, nil
	}
	data := NewBuffer[byte](total + len(last) + padding)
	for _, piece := range append(filled, last) {
		data = append(data, piece...)
	}
	return data, nil
}

// cause strips the operation and path, which the caller adds in its own words.
func cause(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

package ordered

import (
	"bytes"
	"errors"
	"io"
	"testing"
)

func TestOutputKeepsItsOrder(t *testing.T) {
	piece := func(i int) []byte { return bytes.Repeat([]byte{byte(i)}, 1+i%7/6*maxHeld/9) }
	var got, want bytes.Buffer
	err := Run(20, 4, &got, func(i int, w Writer) {
		for range 10 {
			_, _ = w.Write(piece(i))
		}
	}, func(i int) { want.Write(bytes.Repeat(piece(i), 10)) })
	if err != nil || !bytes.Equal(got.Bytes(), want.Bytes()) {
		t.Errorf("error %v; %d bytes, want %d in order", err, got.Len(), want.Len())
	}
}

func TestFailedWriteStopsTheRun(t *testing.T) {
	r, w := io.Pipe()
	_ = r.Close()
	err := Run(1000, 4, w, func(_ int, w Writer) { _, _ = w.Write(make([]byte, maxHeld)) }, func(int) {})
	if !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

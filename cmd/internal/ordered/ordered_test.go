package ordered

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync/atomic"
	"testing"
)

// Each job waits for the one after it, so they finish in reverse.
func TestOutputKeepsItsOrder(t *testing.T) {
	const count = 4
	var finished [count + 1]chan struct{}
	for i := range finished {
		finished[i] = make(chan struct{})
	}
	close(finished[count])
	var got bytes.Buffer
	err := Run(count, count, &got, func(i int, w Writer) {
		<-finished[i+1]
		_, _ = fmt.Fprint(w, "job", i)
		close(finished[i])
	}, func(i int) { fmt.Fprint(&got, " done", i, " ") })
	if want := "job0 done0 job1 done1 job2 done2 job3 done3 "; err != nil || got.String() != want {
		t.Errorf("got %q, %v; want %q", &got, err, want)
	}
}

func TestOutputTooLargeToHoldKeepsItsOrder(t *testing.T) {
	var got, want bytes.Buffer
	for i := range 6 {
		want.Write(bytes.Repeat([]byte{byte(i)}, 3*(maxHeld/2)))
	}
	err := Run(6, 4, &got, func(i int, w Writer) {
		for range 3 {
			_, _ = w.Write(bytes.Repeat([]byte{byte(i)}, maxHeld/2))
		}
	}, func(int) {})
	if err != nil || !bytes.Equal(got.Bytes(), want.Bytes()) {
		t.Errorf("error %v; %d bytes, want %d in order", err, got.Len(), want.Len())
	}
}

func TestAwaitTurn(t *testing.T) {
	var order []int
	_ = Run(50, 8, io.Discard, func(i int, w Writer) {
		w.AwaitTurn()
		order = append(order, i)
	}, func(int) {})
	if len(order) != 50 || !slices.IsSorted(order) {
		t.Errorf("got %v", order)
	}
}

func TestFailedWriteStopsTheRun(t *testing.T) {
	r, w := io.Pipe()
	_ = r.Close()
	var started atomic.Int32
	err := Run(1000, 4, w, func(_ int, w Writer) {
		started.Add(1)
		_, _ = w.Write(make([]byte, maxHeld+1))
	}, func(int) {})
	if !errors.Is(err, io.ErrClosedPipe) || started.Load() > 4 {
		t.Errorf("got %v after %d jobs", err, started.Load())
	}
}

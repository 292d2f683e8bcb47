//go:build js

// Engine is the front end as the page's worker runs it. It offers one function,
// tokdump(job, request), which takes JSON and returns JSON. web/src/protocol.ts
// has the same types.
package main

import (
	"encoding/json"
	"fmt"
	"runtime/debug"
	"syscall/js"

	"github.com/tokdump/tokdump/cmd/playground/internal/lab"
	"github.com/tokdump/tokdump/cmd/playground/internal/phases"
)

func main() {
	debug.SetGCPercent(400) // there is one thread, so the typist waits for each collection
	var analyser phases.Analyser
	js.Global().Set("tokdump", js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		answer, err := do(&analyser, arguments[0].String(), []byte(arguments[1].String()))
		if err != nil {
			return js.Global().Get("Error").New(err.Error())
		}
		return string(answer)
	}))
	select {}
}

func do(analyser *phases.Analyser, job string, request []byte) ([]byte, error) {
	switch job {
	case "languages":
		return json.Marshal(phases.Languages())
	case "decode":
		return call(phases.Decode, request)
	case "check":
		return call(analyser.Check, request)
	case "show":
		return call(analyser.Show, request)
	case "picture":
		return call(analyser.Picture, request)
	case "print":
		return call(analyser.Print, request)
	case "automata":
		return call(lab.Automata, request)
	case "lex":
		return call(lab.Lex, request)
	}
	return nil, fmt.Errorf("there is no job %q", job)
}

func call[Request, Answer any](job func(Request) (Answer, error), text []byte) ([]byte, error) {
	var request Request
	if err := json.Unmarshal(text, &request); err != nil {
		return nil, err
	}
	answer, err := job(request)
	if err != nil {
		return nil, err
	}
	return json.Marshal(answer)
}

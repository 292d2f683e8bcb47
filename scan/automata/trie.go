package automata

import (
	"errors"
	"iter"
)

// A Trie recognises keywords anywhere in a text, in one pass (Aho and Corasick;
// for one word, Knuth, Morris and Pratt). Each state stands for a prefix of some
// word, and accepts with the word's number, from 1, if it is the whole word.
type Trie struct {
	Automaton
	Words []string
	// Failure gives, for each state, the state of the longest proper suffix of
	// its prefix. That is where the search goes on when no edge fits.
	Failure []int

	next    map[[2]int]int // by state and character
	nextHit []int          // the nearest accepting state along the failures, or 0
}

// NewTrie builds a trie, whose states are numbered as they are made.
func (w Workbench) NewTrie(words ...string) (*Trie, error) {
	t := &Trie{Words: words, next: map[[2]int]int{}}
	t.Add()
	for i, word := range words {
		state := 0
		for _, r := range word {
			key := [2]int{state, int(r)}
			if t.next[key] == 0 {
				t.next[key] = t.Add()
				t.Connect(state, t.next[key], Char(r))
			}
			state = t.next[key]
		}
		switch {
		case state == 0:
			return nil, errors.New("a word cannot be empty")
		case len(t.States) > w.maxStates():
			return nil, w.tooLarge("the trie is larger")
		case t.States[state].Rule == 0:
			t.States[state].Rule = i + 1
		}
	}
	t.findFailures()
	return t, nil
}

// findFailures goes breadth first, since a state's failure is nearer the root.
func (t *Trie) findFailures() {
	t.Failure, t.nextHit = make([]int, len(t.States)), make([]int, len(t.States))
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		for _, edge := range t.States[queue[0]].Edges {
			if queue[0] != 0 {
				t.Failure[edge.To] = t.step(t.Failure[queue[0]], edge.Chars[0].Lo)
			}
			t.nextHit[edge.To] = t.hit(t.Failure[edge.To])
			queue = append(queue, edge.To)
		}
	}
}

func (t *Trie) step(state int, r rune) int {
	for state != 0 && t.next[[2]int{state, int(r)}] == 0 {
		state = t.Failure[state]
	}
	return t.next[[2]int{state, int(r)}]
}

func (t *Trie) hit(state int) int {
	if t.States[state].Rule != 0 {
		return state
	}
	return t.nextHit[state]
}

// Search yields the offset and the word of every occurrence in valid UTF-8 text,
// overlapping ones too, in the order in which they end.
func (t *Trie) Search(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		state := 0
		for i, r := range text {
			state = t.step(state, r)
			for hit := t.hit(state); hit != 0; hit = t.nextHit[hit] {
				if word := t.Words[t.States[hit].Rule-1]; !yield(i+len(string(r))-len(word), word) {
					return
				}
			}
		}
	}
}

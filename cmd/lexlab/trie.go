package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/cmd/internal/diagram"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan/automata"
	"github.com/tokdump/tokdump/scan/lexspec"
)

type trieCommand struct {
	Words  []string `arg:"" name:"word" help:"The keywords."`
	Search string   `placeholder:"FILE" help:"Print where the words occur in a file, in place of the trie; - is standard input."`
	drawFlags
}

func (c *trieCommand) Run() error {
	if c.Search != "" && (c.Format != "text" || c.Steps) {
		return errors.New("--search prints places, not the trie, so it goes without --format and --steps")
	}
	for _, word := range c.Words {
		if !utf8.ValidString(word) || strings.Contains(word, "\n") {
			return fmt.Errorf("the word %q is not one line of UTF-8", word)
		}
	}
	trie, err := c.bench().NewTrie(c.Words...)
	switch {
	case err != nil:
		return err
	case c.Search != "":
		return search(trie, c.Search)
	case c.Steps:
		c.explain(trie)
	}
	return c.draw(diagram.Figure{Automaton: &trie.Automaton, Failure: trie.Failure})
}

func (c *trieCommand) explain(trie *automata.Trie) {
	prefixes := make([]string, len(trie.States))
	for from, state := range trie.States {
		for _, edge := range state.Edges {
			prefixes[edge.To] = prefixes[from] + string(edge.Chars[0].Lo)
		}
	}
	c.working.WriteString("A state fails to the longest proper suffix of its prefix that is a prefix too\n")
	for state, to := range trie.Failure[1:] {
		fmt.Fprintf(&c.working, "  %d %q fails to %d %q\n", state+1, prefixes[state+1], to, prefixes[to])
	}
	c.working.WriteString("\n")
}

func search(trie *automata.Trie, path string) error {
	noRules, err := lexspec.Compile("", "%%", 0) // only to decode the text
	if err != nil {
		return err
	}
	text, err := readText(noRules, path)
	if err != nil {
		return err
	}
	out, number := bufio.NewWriter(os.Stdout), 0
	for line := range strings.Lines(text) {
		number++
		counted, characters := 0, 0 // the ends of matches only move on
		for offset, word := range trie.Search(line) {
			counted, characters = offset+len(word), characters+utf8.RuneCountInString(line[counted:offset+len(word)])
			_, _ = fmt.Fprintf(out, "%s:%d:%d: %s\n", display.String(path), number, characters-utf8.RuneCountInString(word)+1, display.String(word))
		}
	}
	return out.Flush()
}

package grade

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/cmd/internal/align"
	"github.com/tokdump/tokdump/token"
)

// Locate works out which source line each line of another program's output is about,
// knowing neither the language nor the format. It leaves out what is in doubt, since
// a wrong line would mislead a student more than none.
func Locate(file, text string, output []string) []Source {
	const mostLocated = 20_000 // aligning takes time by the square
	source := SplitLines(text)
	if len(source) == 0 || len(source)+len(output) > mostLocated || len(text) > 50*mostLocated {
		return nil
	}
	numbers := printedLines(source, output)
	if numbers == nil {
		numbers = quotedLines(source, output)
	}
	sources := make([]Source, len(output))
	for i, number := range numbers {
		if 0 < number && number <= len(source) {
			sources[i] = Source{Position: token.Position{File: file, Line: number}, after: source[number-1]}
		}
	}
	return sources
}

// pieces cuts text into words and single marks.
func pieces(text string) (found []string) {
	isWordPart := func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }
	for text = strings.ToLower(strings.TrimSpace(text)); text != ""; {
		size := len(text) - len(strings.TrimLeftFunc(text, isWordPart))
		if size == 0 {
			_, size = utf8.DecodeRuneInString(text)
		}
		found, text = append(found, text[:size]), strings.TrimSpace(text[size:])
	}
	return found
}

// printedLines takes the first number in each line of output for a line number. It
// returns nil unless they never fall, and the source lines, or the kinds of errors, bear them out.
func printedLines(source, output []string) []int {
	numbers := make([]int, len(output))
	last, borneOut := 0, 0
	var onLine []string
	for i, line := range output {
		words := pieces(line)
		at := slices.IndexFunc(words, func(word string) bool { return strings.Trim(word, "0123456789") == "" })
		if at < 0 {
			continue
		}
		number, _ := strconv.Atoi(words[at]) // too large a number fails below
		if number < max(last, 1) || number > len(source)+1 {
			return nil
		}
		if number != last {
			onLine = pieces(source[min(number, len(source))-1])
			slices.Sort(onLine)
		}
		numbers[i], last = number, number
		if isKindOfError(words[at+1:]) || slices.ContainsFunc(words[at+1:], func(word string) bool { _, found := slices.BinarySearch(onLine, word); return found }) {
			borneOut++
		}
	}
	if 2*borneOut <= len(output) {
		return nil
	}
	return numbers
}

// isKindOfError knows the lines of check --format kinds, which quote nothing from the source.
func isKindOfError(words []string) bool {
	return slices.Contains(token.Problems(), token.Problem(strings.Join(words, "")))
}

// quotedLines aligns the output with the pieces of source that it quotes. It trusts
// a line number that comes out the same from the start and from the end.
func quotedLines(source, output []string) []int {
	lists, lineOf := quotations(source, output)
	forward := alignedLines(lists, lineOf)
	slices.Reverse(lists.Want)
	slices.Reverse(lists.Got)
	slices.Reverse(lineOf)
	backward := alignedLines(lists, lineOf)
	slices.Reverse(backward)
	known := 0
	for i := range forward {
		if forward[i] != backward[i] {
			forward[i] = 0
		} else if forward[i] > 0 {
			known++
		}
	}
	if 3*known < len(output) { // the matches are chance
		return nil
	}
	fillWithinLines(forward)
	return forward
}

// quotations pairs each line of output with the source's pieces that it holds, but
// for those that most lines hold: they are the format's own punctuation.
func quotations(source, output []string) (lists align.Lists, lineOf []int) {
	ids := map[string]int32{}
	for i, line := range source {
		for _, piece := range pieces(line) {
			if _, known := ids[piece]; !known {
				ids[piece] = int32(len(ids))
			}
			lists.Want, lineOf = append(lists.Want, ids[piece]), append(lineOf, i+1)
		}
	}
	uses := make([]int, len(ids))
	for i, line := range output {
		var held []int32
		for _, piece := range slices.Compact(slices.Sorted(slices.Values(pieces(line)))) {
			if id, known := ids[piece]; known {
				held = append(held, id)
				uses[id]++
			}
		}
		lists.Got, lists.Matches = append(lists.Got, int32(i)), append(lists.Matches, held)
	}
	for i, held := range lists.Matches {
		lists.Matches[i] = slices.DeleteFunc(held, func(id int32) bool { return uses[id] > 2 && 2*uses[id] > len(output) })
	}
	return lists, lineOf
}

// alignedLines returns the source line of each line of output, or 0.
func alignedLines(lists align.Lists, lineOf []int) []int {
	numbers := make([]int, len(lists.Got))
	end := align.Gap{WantFrom: len(lists.Want), GotFrom: len(lists.Got)}
	piece, line := 0, 0
	for _, gap := range append(lists.Gaps(len(lists.Got)+2), end) {
		for ; line < gap.GotFrom; piece, line = piece+1, line+1 {
			numbers[line] = lineOf[piece]
		}
		piece, line = gap.WantTo, gap.GotTo
	}
	return numbers
}

// fillWithinLines places what lies between two outputs for one source line.
func fillWithinLines(numbers []int) {
	known := 0
	for i, number := range numbers {
		if number == 0 {
			continue
		}
		for j := known; j < i && numbers[known] == number; j++ {
			numbers[j] = number
		}
		known = i
	}
}

package lexspec

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tokdump/tokdump/scan/automata"
	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
)

// Each function here makes one family of probes for a condition.

// typable are the characters that tests are made of, besides those that a rule needs.
var typable = func() (all []rune) {
	for r := ' '; r <= '~'; r++ {
		all = append(all, r)
	}
	return append(all, '\t', '\n')
}()

// shortestMatches has each rule at the start of a line, and after another token.
func (p *prober) shortestMatches(w way) (probes []string) {
	for number := range p.rules {
		if text, ok := w.shortest(number); ok {
			probes = append(probes, text, "\n"+text, p.witness+" "+text, text+" "+p.witness)
		}
	}
	return probes
}

// steps groups the characters by the state that they lead to, the dead one too.
func (p *prober) steps(state int) (targets []int, chars map[int][]rune) {
	chars = map[int][]rune{}
	add := func(r rune) {
		target := p.step(state, r)
		if chars[target] == nil {
			targets = append(targets, target)
		}
		chars[target] = append(chars[target], r)
	}
	for _, r := range typable {
		add(r)
	}
	for _, class := range p.table.Classes { // such as a form feed, where a rule names it
		if r := class.Example(); chars[p.step(state, r)] == nil && r <= unicode.MaxRune && !strings.ContainsRune("\x00\r\x1A", r) {
			add(r)
		}
	}
	return targets, chars
}

func (p *prober) pick(chars []rune) string { return string(chars[p.random.IntN(len(chars))]) }

// completion returns a shortest text from a state to one that accepts.
func (p *prober) completion(state int) string {
	text, _ := p.nearestMatch(state)
	return text
}

// nearestMatch returns the rest of a match that is unfinished in a state, and its rule.
func (p *prober) nearestMatch(state int) (rest string, r *rule) {
	if state == automata.None || p.table.Rules[state] != 0 {
		return "", nil
	}
	paths := p.table.Paths(state)
	for _, end := range paths.Order {
		if number := p.table.Rules[end]; number != 0 {
			return paths.To(end), p.rules[number-1]
		}
	}
	return "", nil
}

// looping returns the states with a step to themselves or to a nearer state, where
// long matches are made.
func (p *prober) looping(w way) (states []int) {
	nearer := map[int]bool{}
	for _, state := range w.paths.Order[:min(len(w.paths.Order), mostProbes)] {
		next := analysis{Spec: p.Spec}.successors(state)
		isLoop := slices.Contains(next, state)
		if isLoop || p.table.Rules[state] == 0 && slices.ContainsFunc(next, func(n int) bool { return nearer[n] && p.table.Rules[n] == 0 }) {
			states = append(states, state)
		}
		nearer[state] = true
	}
	return states
}

// longMatches walks at random from each such state.
func (p *prober) longMatches(w way) (probes []string) {
	for _, first := range p.looping(w) {
		for _, length := range []int{2, 3, 5, 8, 12, 40} {
			text, state := w.paths.To(first), first
			for range length {
				targets, chars := p.steps(state)
				targets = slices.DeleteFunc(targets, func(t int) bool { return t == automata.None || len(analysis{Spec: p.Spec}.successors(t)) == 0 })
				if len(targets) > 0 {
					state = targets[p.random.IntN(len(targets))]
					text += p.pick(chars[state])
				}
			}
			probes = append(probes, text+p.completion(state))
		}
	}
	return p.some(probes)
}

// some keeps a family within its bound.
func (p *prober) some(probes []string) []string { return p.sample(probes, mostProbes) }

func (p *prober) sample(texts []string, most int) []string {
	if len(texts) > most {
		p.shuffle(texts)
	}
	return texts[:min(len(texts), most)]
}

func (p *prober) shuffle(texts []string) {
	p.random.Shuffle(len(texts), func(i, j int) { texts[i], texts[j] = texts[j], texts[i] })
}

// aroundKeywords lengthens and shortens each word, and changes its case.
func (p *prober) aroundKeywords(w way) (probes []string) {
	for number := range p.rules {
		word, _ := w.shortest(number)
		if last := len(word) - 1; last > 0 && strings.IndexFunc(word, func(r rune) bool { return r > 'z' || !unicode.IsLetter(r) }) < 0 {
			probes = append(probes, word+p.pick([]rune("qxz")), word+p.pick([]rune("0179")), word+"_", "x"+word, word[:last], word+word,
				strings.ToUpper(word), strings.ToUpper(word[:1])+word[1:], word[:last]+strings.ToUpper(word[last:]))
		}
	}
	return p.some(probes)
}

// unfinished stops in each state that does not accept, where the scanner must back up.
func (p *prober) unfinished(w way) (probes []string) {
	for _, state := range w.paths.Order[:min(len(w.paths.Order), mostProbes)] {
		if text := w.paths.To(state); p.table.Rules[state] == 0 && text != "" {
			if _, chars := p.steps(state); chars[automata.None] != nil {
				probes = append(probes, text+p.pick(chars[automata.None]), text+p.witness)
			}
			probes = append(probes, text)
		}
	}
	return p.some(probes)
}

// everyStep takes each step of the automaton. Where a class of characters matters,
// at the start and in a loop, it tries every character; elsewhere, the ends of ranges.
func (p *prober) everyStep(w way) (probes []string) {
	type trial struct {
		rule, target int
		char         rune
	}
	loops, tried := p.looping(w), map[trial]bool{}
	for _, state := range w.paths.Order[:min(len(w.paths.Order), mostProbes)] {
		before := w.paths.To(state)
		targets, chars := p.steps(state)
		for _, target := range targets {
			rest := p.completion(target)
			probes = append(probes, before+p.pick(chars[target])+rest)
			for _, r := range chars[target] {
				isEnd := p.step(state, r-1) != target || p.step(state, r+1) != target
				key := trial{p.table.Rules[state], target, r}
				if before == "" || slices.Contains(loops, state) || isEnd && (!tried[key] || key.rule == 0) && (target != automata.None || key.rule == 0) {
					probes, tried[key] = append(probes, before+string(r)+rest), true
				}
			}
		}
	}
	return p.some(probes)
}

// nearMisses repeats or drops each part of a match, and spells it with other characters.
func (p *prober) nearMisses(w way) (probes []string) {
	for number, states := range w.matches {
		isWord := len(states) == 1 && p.rules[number].result == action.Named && strings.IndexFunc(w.paths.To(states[0]), unicode.IsLetter) == 0
		for _, state := range states[:min(len(states), 4)] {
			text := []rune(w.paths.To(state))
			probes = append(probes, p.lastOfRanges(w.paths.From(state), text))
			for i := 0; i < min(len(text), 8); i++ {
				for j := i + 1; j <= min(i+3, len(text)) && (!isWord || j == i+1); j++ {
					probes = append(probes, string(text[:j])+string(text[i:]), string(text[:i])+string(text[j:]))
				}
			}
		}
	}
	return p.some(probes)
}

// lastOfRanges moves each character to the end of its range, so that "0.0" becomes "9.9".
func (p *prober) lastOfRanges(state int, text []rune) string {
	var moved []rune
	for _, r := range text {
		next := p.step(state, r)
		for r >= ' ' && r < '~' && p.step(state, r+1) == next {
			r++
		}
		moved, state = append(moved, r), next
	}
	return string(moved)
}

// neighbours puts each match straight after each other, where they stay two. Pairs are
// quadratic in number, so of very many rules it takes a sample, and keeps keywords from crowding out the rest.
func (p *prober) neighbours(w way) (probes []string) {
	const mostOfASort = 100
	var words, others []string
	for number := range p.rules {
		if text, ok := w.shortest(number); ok && unicode.IsLetter(rune(text[0])) {
			words = append(words, text)
		} else if ok {
			others = append(others, text)
		}
	}
	words = p.sample(words, mostOfASort)
	all := slices.Concat(words, p.sample(others, mostOfASort))
	for i, first := range all {
		for _, second := range all {
			if i >= len(words) || p.run(w.prefix+first+second).last.start == len(w.prefix+first) {
				probes = append(probes, first+second)
			}
		}
	}
	return p.some(probes)
}

// endings are texts to end a file with: nothing, a token, and an unfinished one.
func (p *prober) endings(w way) []string {
	endings := []string{"", w.witness}
	for _, state := range p.looping(w) {
		if _, chars := p.steps(state); chars[state] != nil {
			endings = append(endings, w.paths.To(state)+p.pick(chars[state]))
		}
	}
	return endings
}

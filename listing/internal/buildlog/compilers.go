// Package buildlog reads the messages in what compilers, parsers and make print.
package buildlog

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/token"
)

type messagePatterns struct{ colour, excerpt, chatter, summary, numbered, hour, stamped, severity *regexp.Regexp }

// chatter matches the lines of a build that are no messages.
var chatter = []string{
	`\s*`,
	// gcc and clang
	`(\S.*: )?(In (function|member function) .*|At top level)[:,]`, `In file included from .*`, ` +(inlined )?from .*[:,]`,
	`\d+ (warning|error)s?( and \d+ errors?)? generated\.`, `compilation terminated( due to \S+)?\.`, `cc1: .* being treated as errors`,
	` +(\|.*|\+-->.*|<-+\+|\S+: events? [\d-]+.*)`, // the paths of -fanalyzer
	// Free Pascal
	`Free Pascal Compiler version .*`, `Copyright .*`, `Target OS: .*`, `(Compiling|Linking|Assembling) \S+`,
	`Hint: (Start|End) of reading config file .*`, `\d+ lines compiled.*`, `\d+ (warning|hint|note)\(s\) issued`,
	`(Fatal|error): Compilation aborted`, `Error: \S+ returned an error exitcode.*`,
	// GNAT
	`GNAT(MAKE|BIND|LINK)? .*\d.*`, `(Source file time stamp|Compiled at): .*`, ` *\d+ lines?: (No|\d+) errors?.*`,
	`(\S+-)?gnatmake(-\d+)?: ".*" (compilation error|up to date\.)`,
	// make, and the commands that it echoes
	`\S*make(\.exe)?(\[\d+\])?: (Entering|Leaving|Nothing to be done|.* is up to date|(\*\*\* )?\[.*\] Error|Target .* not remade|\*\*\* Waiting for).*`,
	`(\S*[Mm]akefile\S*|\S+\.mk):\d+: [^*].*`,
	`(\S*[-/])?(cc|gcc|g\+\+|clang|tcc|fpc|gnatmake|gnatbind|gnatlink|gprbuild|make|ar|ld|rm|mkdir|flex|bison)(-\d+)?(\.exe)? +[^: ].*`,
}

// summaries match the lines that close a failed step. They repeat that there were
// errors, so they are news only in a log that shows none.
var summaries = []string{
	// gcc, clang and their linkers
	`\S*collect2(\.exe)?: error: \S+ returned \d+ exit status`, `\S+: error: \w+ command failed with exit code .*`,
	`(\S+: )?(fatal )?error: too many errors emitted, stopping now.*`,
	// Free Pascal
	`.*: There were \d+ errors compiling module, stopping`,
	// GNAT
	`fatal error: maximum number of errors detected`, `compilation abandoned.*`, ` +compilation of \S+ failed`,
	`\S*(gnatmake|gprbuild)\S*: \*\*\* .* failed\.?`, `\S*gnatlink\S*: error when calling .*`,
	// make, when a signal has ended a command
	`\S*make(\.exe)?(\[\d+\])?: \*\*\* \[.*\] .*`,
}

var patterns = sync.OnceValue(func() messagePatterns {
	return messagePatterns{
		colour:   regexp.MustCompile(`\x1b\[[0-9;]*[mK]`),
		excerpt:  regexp.MustCompile(`^ *(\d+|\+\+\+)? \|[ +]?(.*)`),
		chatter:  regexp.MustCompile(`^(?:` + strings.Join(chatter, "|") + `)$`),
		summary:  regexp.MustCompile(`^(?:` + strings.Join(summaries, "|") + `)$`),
		numbered: regexp.MustCompile(`(^|: )\(\d{4,5}\) `),
		hour:     regexp.MustCompile(`(^|[ \[]|\dT)\d\d?$`),
		stamped:  regexp.MustCompile(`^\[\d+\.\d{3}\] (?:((?:\S+ )?(?:Fatal|Error|Warning|Note|Hint): .*)|.*)$`),
		severity: regexp.MustCompile(`(?i)^(?:(fatal error|fatal|error|warning|note|hint|info|remark|optimized|missed):\s*|(\(style\)))`),
	}
})

// places match a message's position. Their groups are file, line, column, rest.
var places = sync.OnceValue(func() []*regexp.Regexp {
	return []*regexp.Regexp{
		regexp.MustCompile(`(?i)^()(?:line )?(\d+)(?:(?:[:.]|,? ?col(?:umn)? )(\d+))?` + rangeEnd + ` ?:\s+(.*)`), // 3:5: or line 3:
		regexp.MustCompile(`^((?:[A-Za-z]:)?[^:]+?)\((\d+)(?:,(\d+))?\):? +(.*)`),                                 // Free Pascal
		regexp.MustCompile(`^(.+?):(\d+)(?:[:.](\d+))?` + rangeEnd + `:\s*(.*)`),                                  // gcc, clang, GNAT, Bison
	}
})

// rangeEnd matches the end of a location such as 3.5-9 or 3.5-4.2.
const rangeEnd = `(?:-\d+(?:[:.]\d+)?)?`

// prose matches a sentence with a severity and a line in it, as a student's
// yyerror writes: "Syntax error on line 3". Its groups are those two and a column.
var prose = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)^(?:\S.*?)??\b(error|warning)\b.*?\bline(?:: ?| )(\d+)(?:(?::|,? ?col(?:umn)?:? ?)(\d+))?`)
})

// An Entry is one message of a log.
type Entry struct {
	token.Position // Line or Col is 0 if not known
	Severity       token.Severity
	Text           string

	onScreen bool // Col is known to count the columns of a screen
}

// Read returns the messages of a log, without its banners and quoted source.
func Read(data []byte) (entries []Entry) {
	p := patterns()
	var gnat gnatListing
	var summary string
	text := strings.NewReplacer("\r\n", "\n", "\uFEFF", "").Replace(p.colour.ReplaceAllString(string(data), ""))
	for line := range strings.SplitSeq(text, "\n") {
		if line = withoutStamp(line); gnat.read(line, &entries) {
			continue
		}
		plain := p.numbered.ReplaceAllString(line, "$1") // fpc -vq numbers its messages
		switch excerpt := p.excerpt.FindStringSubmatch(line); {
		case excerpt != nil && len(entries) > 0:
			entries[len(entries)-1].readCaret(excerpt[1], excerpt[2])
		case p.chatter.MatchString(plain):
		case p.summary.MatchString(plain):
			summary = cmp.Or(summary, line)
		default:
			m := parseMessage(line)
			if n := len(entries); n > 0 && entries[n-1].Position == m.Position { // gcc draws no second marker
				m.onScreen = entries[n-1].onScreen
			}
			entries = append(entries, m)
		}
	}
	return withSummary(entries, summary)
}

// withSummary keeps a failed build from passing for a good one: a linker, for one,
// calls none of its messages an error.
func withSummary(entries []Entry, summary string) []Entry {
	if summary == "" || slices.ContainsFunc(entries, func(e Entry) bool { return e.Severity == token.SeverityError }) {
		return entries
	}
	return append(entries, Entry{Severity: token.SeverityError, Text: strings.TrimSpace(summary)})
}

// withoutStamp drops the time before each line of fpc -va, and with it any line
// that has no severity.
func withoutStamp(line string) string {
	parts := patterns().stamped.FindStringSubmatch(line)
	if parts == nil {
		return line
	}
	return parts[1]
}

// readCaret takes the column from the compiler's own marker, which settles
// whether it counts bytes, as clang does, or columns, as gcc does.
func (m *Entry) readCaret(number, text string) {
	if number == "" && strings.Trim(text, " ~") == "^" {
		m.Col, m.onScreen = strings.IndexByte(text, '^')+1, true
	}
}

func parseMessage(line string) Entry {
	for _, place := range places() {
		// In "error at line 3:5: text", what comes before the first colon is no file.
		if parts := place.FindStringSubmatch(line); parts != nil && !prose().MatchString(parts[1]) && !isClock(parts) {
			m := Entry{Position: token.Position{File: parts[1]}}
			m.Line, _ = strconv.Atoi(parts[2])
			m.Col, _ = strconv.Atoi(parts[3])
			m.Severity, m.Text = cutSeverity(parts[4])
			return m
		}
	}
	if parts := prose().FindStringSubmatch(line); parts != nil {
		var m Entry
		m.Line, _ = strconv.Atoi(parts[2])
		m.Col, _ = strconv.Atoi(parts[3])
		m.Severity, _ = cutSeverity(parts[1] + ":")
		_, m.Text = cutSeverity(line)
		return m
	}
	if lower := strings.ToLower(line); strings.Contains(lower, "error:") || strings.HasPrefix(lower, "syntax error") {
		return Entry{Severity: token.SeverityError, Text: line}
	}
	return Entry{Severity: token.SeverityNote, Text: line}
}

// isClock tells "Built at 12:30:05" from a position.
func isClock(parts []string) bool { return len(parts[2]) == 2 && patterns().hour.MatchString(parts[1]) }

func cutSeverity(text string) (token.Severity, string) {
	label := patterns().severity.FindStringSubmatch(text)
	switch {
	case label == nil:
		return token.SeverityError, text
	case label[2] != "": // GNAT's style checks
		return token.SeverityWarning, text
	}
	switch text = text[len(label[0]):]; strings.ToLower(label[1]) {
	case "error", "fatal", "fatal error":
		return token.SeverityError, text
	case "warning":
		return token.SeverityWarning, text
	}
	return token.SeverityNote, text
}

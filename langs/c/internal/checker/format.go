package checker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// A conversion is one % of a format, as far as it takes an argument.  (7.21.6.1, 7.21.6.2)
type conversion struct {
	written string
	length  string // such as "l" or "hh"
	letter  byte
}

// conversions returns those of a format, and reports whether it understands them all.
func conversions(format string, isScanf bool) (all []conversion, ok bool) {
	for {
		_, rest, found := strings.Cut(format, "%")
		if !found {
			return all, true
		}
		afterFlags := strings.TrimLeft(rest, "-+ #0123456789.*'")
		afterLength := strings.TrimLeft(afterFlags, "hlLjztq")
		if afterLength == "" || !strings.Contains("diouxXaAeEfFgGcspn[%", afterLength[:1]) {
			return nil, false
		}
		stars, end := strings.Count(rest[:len(rest)-len(afterFlags)], "*"), len(rest)-len(afterLength)+1
		if format = rest[end:]; afterLength[0] == '[' {
			_, format, _ = strings.Cut(strings.TrimPrefix(strings.TrimPrefix(format, "^"), "]"), "]")
		}
		for ; stars > 0 && !isScanf; stars-- {
			all = append(all, conversion{"*", "", 'd'})
		}
		if afterLength[0] != '%' && stars == 0 {
			all = append(all, conversion{"%" + rest[:end], afterFlags[:len(afterFlags)-len(afterLength)], afterLength[0]})
		}
	}
}

// checkFormat compares the format of printf, scanf or one of their kin with the arguments after it.
func (c *checker) checkFormat(callee operand, t *typ, arguments []operand) {
	e, last := callee.entity, len(t.parameters)-1
	if e == nil || e.Pos != token.NoPos || !t.isVariadic || last < 0 || arguments[last].at.Name() != node.StringLiteral {
		return
	}
	isScanf := strings.HasSuffix(e.Name, "scanf")
	format, _ := c.stringValue(arguments[last].at)
	all, ok := conversions(format, isScanf)
	values := arguments[last+1:]
	if !ok || !isScanf && !strings.HasSuffix(e.Name, "printf") || arguments[last].typ.element == nil || slices.ContainsFunc(values, isMistaken) {
		return
	}
	if len(all) > len(values) || len(all) < len(values) && (isScanf || len(all) == 0) {
		c.Suspect(arguments[last].at, fmt.Sprintf("the format asks for %s, but is given %d", sema.Count(len(all), "value"), len(values)))
		return
	}
	for i, conv := range all {
		if complaint := conv.complaint(values[i], isScanf); complaint != "" {
			c.Suspect(values[i].at, complaint)
			values[i].excuse()
		}
	}
}

// isMistaken finds an argument that has been reported, as a lost comma is.
func isMistaken(x operand) bool { return x.typ == nil && x.at.Name() == syntax.Binary }

func (conv conversion) wants() form {
	switch conv.letter {
	case 's', '[', 'p', 'n':
		return pointer
	case 'a', 'A', 'e', 'E', 'f', 'F', 'g', 'G':
		return floating
	}
	return integer
}

func (conv conversion) complaint(x operand, isScanf bool) string {
	t := x.typ.decayed()
	switch {
	case isScanf && strings.Contains(conv.written, "."):
		return "scanf takes no precision, and stops at '" + conv.written + "'; write '%" + conv.length + string(conv.letter) + "'"
	case t == nil:
		return ""
	case isScanf:
		return conv.inputComplaint(x, t)
	case t.is(conv.wants()) && (conv.letter != 's' || !t.element.isNot(integer|void|array)):
		return ""
	case t.is(pointer) && x.at.Name() == syntax.Unary && t.element.is(conv.wants()):
		return fmt.Sprintf("'%s' prints a value, but %s is an address; remove the '&'", conv.written, sema.Quote(x.at))
	case t.is(pointer) && conv.letter == 'x':
		return ""
	}
	return fmt.Sprintf("'%s' does not fit, since %s%s", conv.written, describe(x), adviseConversion(t, false))
}

func (conv conversion) inputComplaint(x operand, t *typ) string {
	if t.isNot(pointer) {
		return fmt.Sprintf("scanf needs the address of what it reads into; write &%s", sema.Short(x.at))
	}
	target := t.element
	for target.is(array) {
		target = target.element
	}
	size := conv.size()
	if target == nil || target.is(void) || size == 0 || target.is(conv.wants()&^pointer|conv.textForm()) && target.size == size {
		return ""
	}
	return fmt.Sprintf("'%s' does not fit, since it would be read into %s%s", conv.written, target.noun(), adviseConversion(target, true))
}

func (conv conversion) textForm() form {
	if conv.wants() == pointer {
		return integer
	}
	return 0
}

// size returns that of the object which scanf stores into, or 0 if that is not worked out.
func (conv conversion) size() int64 {
	switch {
	case conv.letter == 'c' || conv.letter == 's' || conv.letter == '[':
		return map[string]int64{"": 1}[conv.length]
	case conv.wants() == floating:
		return map[string]int64{"": 4, "l": 8, "L": 16}[conv.length]
	case conv.wants() == integer:
		return map[string]int64{"hh": 1, "h": 2, "": 4, "l": 8, "ll": 8, "z": 8}[conv.length]
	}
	return 0
}

func adviseConversion(t *typ, isScanf bool) string {
	meant := map[string]string{
		"char": "c", "short": "hd", "int": "d", "unsigned int": "u", "long": "ld", "long long": "lld",
		"float": "f", "double": "f", "long double": "Lf",
	}[t.name]
	switch {
	case t.isText():
		meant = "s"
	case t.name == "double" && isScanf:
		meant = "lf"
	case meant == "":
		return ""
	}
	return "; write '%" + meant + "'"
}

package action

import "slices"

// An action may write into yytext, also through a pointer. Its own tests see that, but a
// token's text is always a piece of the source.

// textWriters are functions that change their first argument, and are not followed.
var textWriters = []string{"memmove", "memset", "strcat", "strncat", "sprintf", "snprintf", "strtok", "strupr", "strlwr"}

// findTextPointers marks the variables that may point into yytext.
func (p *parser) findTextPointers() {
	hasChanged := true
	note := func(v *variable, source *node) {
		if v != nil && !v.isInText && !v.isString && pointsIntoText(source) {
			v.isInText, hasChanged = true, true
		}
	}
	for round := 0; hasChanged && round < mostNested; round++ {
		hasChanged = false
		p.walkAll(func(n *node) {
			switch {
			case n.kind == declaring:
				note(n.variable, n.kids[0])
			case n.kind == assigning:
				note(n.kids[0].variable, n.kids[1])
			case n.function != nil:
				for i, parameter := range n.function.parameters[:min(len(n.function.parameters), len(n.kids))] {
					note(parameter, n.kids[i])
				}
			}
		})
	}
}

func isText(n *node) bool {
	return n.kind == calling && (n.text == "yytext" || n.text == "YYText" || n.text == "yyget_text")
}

func pointsIntoText(n *node) bool {
	switch {
	case n.kind == reading:
		return n.variable.isInText
	case n.kind == stepping, n.kind == binary && n.text == "+", n.kind == calling && slices.Contains([]string{"strchr", "strrchr", "strstr"}, n.text):
		return len(n.kids) > 0 && pointsIntoText(n.kids[0])
	case n.kind == binary && n.text == "-":
		return pointsIntoText(n.kids[0]) && !pointsIntoText(n.kids[1])
	}
	return isText(n)
}

func isCharacterOfText(n *node) bool { return n.kind == indexing && pointsIntoText(n.kids[0]) }

// changeOfText words a warning if a node changes yytext or yyleng.
func changeOfText(n *node) string {
	isWrite := n.kind == assigning || n.kind == stepping
	switch {
	case isWrite && isCharacterOfText(n.kids[0]), isCopy(n) && pointsIntoText(n.kids[0]):
		return "writes into yytext; its own tests see that, but a token's text, and what is scanned again, stay as in the source"
	case isWrite && n.kids[0].kind == calling && isFlexValue(n.kids[0].text):
		return "assigns to " + n.kids[0].text + ", which is not followed; it is ignored"
	case n.kind == calling && slices.Contains(textWriters, n.text) && len(n.kids) > 0 && pointsIntoText(n.kids[0]):
		return "changes yytext by " + n.text + ", which is not followed; it is ignored"
	}
	return ""
}

package findings

import "github.com/tokdump/tokdump/token"

// ruleFor describes a kind of diagnostic, as GitHub's code scanning requires.
func ruleFor(problem token.Problem) rule {
	short, full, help := describe(problem)
	return rule{problem, message{short}, message{full}, message{help}}
}

func describe(problem token.Problem) (short, full, help string) {
	switch problem {
	case token.IllegalCharacter:
		return "Illegal character", "The source holds characters that begin no token, or text in the wrong quotes.",
			"Delete the characters, or retype them as the message says. If they look garbled, name the file's encoding with --encoding."
	case token.BadNumber:
		return "Malformed number", "A number breaks the language's rules for digits, bases, exponents or suffixes.",
			"Rewrite the number as the message says."
	case token.BadString:
		return "Malformed string", "A string holds something that the language does not allow in one.",
			"Remove the marked part, or write it as a character code."
	case token.BadChar:
		return "Malformed character literal", "A character literal is empty, too long, or not closed.",
			"Put exactly one character between the quotes, or use a string."
	case token.BadEscape:
		return "Malformed escape sequence", "A backslash in a literal starts no valid escape sequence.",
			"Correct the sequence, or double the backslash to get one."
	case token.BadIdentifier:
		return "Malformed name", "A name breaks the dialect's rules for letters and underscores.",
			"Rename it, or choose a later dialect with --std."
	case token.MissingSeparator:
		return "Missing separator", "A word touches a number, which this language forbids.",
			"Put a blank between them."
	case token.RunawayString:
		return "Unclosed literal", "The line ends inside a string or character literal.",
			"Add the closing quote on the same line."
	case token.RunawayComment:
		return "Unclosed comment", "The file ends inside a comment.",
			"Close the comment that opens at the marked place."
	case token.IncludeNotFound:
		return "Included file not found", "No folder that is searched holds the file that a directive names.",
			"Correct the name, or give its folder with -I or --isystem."
	case token.IncludeDepth:
		return "Too many includes", "Includes are nested or repeated past a limit.",
			"Look for a file that includes itself, and guard it with a conditional."
	case token.IncludeRefused:
		return "Include refused", "The file is unreadable, is not a regular file, or lies outside --include-root.",
			"Move the file, or correct its name or permissions."
	case token.UnbalancedConditional:
		return "Unbalanced conditional", "A conditional directive lacks its beginning or its end, or has a branch after its else.",
			"Give each conditional exactly one end, after its last branch."
	case token.BadDirective:
		return "Malformed directive", "A directive is unknown or malformed, or does not mean what it seems to.",
			"Rewrite the directive as the message says."
	case token.ErrorDirective:
		return "Error directive", "The source itself asks for an error or a warning here.",
			"Read the conditions around the directive; a symbol may need defining with -D."
	case token.BadMacroCall:
		return "Wrong call of a macro", "A macro gets the wrong number of arguments, or they are never closed.",
			"Compare the call with the macro's definition."
	case token.ExpansionLimit:
		return "Expansion past a limit", "Macros or conditionals grow or nest past one of tokdump's limits.",
			"Simplify the macro; the message names the limit."
	case token.Syntax:
		return "Syntax error", "The tokens break a rule of the language's grammar.",
			"Make the repair that the message names, if it is what you meant."
	case token.NestingLimit:
		return "Nesting past a limit", "Statements, types or brackets nest more deeply than tokdump parses.",
			"Move the inner part into a routine or a type of its own."
	case token.Undeclared:
		return "Name not declared", "A name is used that is not declared, or is not visible here.",
			"Correct its spelling, or declare it before this use."
	case token.Redeclared:
		return "Name declared twice", "A block declares the same name twice.",
			"Remove one declaration, or give it another name."
	case token.WrongType:
		return "Wrong type", "What stands here has not the type that its place calls for.",
			"Compare it with its declaration."
	case token.Arguments:
		return "Wrong arguments", "A call has too many arguments, too few, or one that does not fit its parameter.",
			"Compare the call with the routine's heading."
	case token.SuspectCode:
		return "Suspect code", "This is legal, and nearly always a beginner's mistake.",
			"Read the message, and change the code if it says what you did not mean."
	case token.Misuse:
		return "Name misused", "A name is used in a way that its declaration does not allow.",
			"Compare the use with the declaration."
	case token.PossibleUnclosedComment:
		return "Comment opens inside a comment", "Comments do not nest here, so the first may have swallowed code.",
			"Close the first comment, or remove the second opener."
	case token.NumberRange:
		return "Number out of range", "No type of the language can hold this number.",
			"Check its digits and exponent."
	case token.MultiCharacter:
		return "Constant of several characters", "The value of such a character constant depends on the compiler.",
			"Use double quotes for a string."
	case token.UnevaluatedCondition:
		return "Condition not evaluated", "Only a compiler could work out this condition, so it counts as false.",
			"Give the missing constant with -D NAME=VALUE."
	case token.AlmostReserved:
		return "Almost a reserved word", "A name is one slip of the keyboard away from a reserved word.",
			"Correct the spelling if the reserved word was meant."
	case token.CommentInString:
		return "Comment delimiter in a string", "A string holds a comment delimiter, and may have swallowed a comment.",
			"Check that the string ends where it should."
	case token.TextAfterEnd:
		return "Code after the end", "Code follows the final end of the program, where no compiler reads it.",
			"Change the early point to a semicolon, or delete the code."
	case token.SuspectCharacter:
		return "Character that looks like another", "The code holds a no-break space, or a name with a letter that only looks Latin.",
			"Retype the marked text."
	}
	return string(problem), "A mistake of the kind " + string(problem) + ".", "See the message."
}

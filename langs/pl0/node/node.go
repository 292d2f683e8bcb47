// Package node names the nodes of PL/0's trees. Those that every language has, such as
// if and binary, are in package syntax.
package node

// The names. docs/trees.md gives the roles of each one's children.
const (
	Block          = "block"
	Compound       = "compound"
	Constants      = "constants"
	Definition     = "definition"
	EmptyStatement = "empty-statement"
	Input          = "input"
	Output         = "output"
	Parentheses    = "parentheses"
	Program        = "program"
	Variables      = "variables"
)

// Package role names the parts that children play in their parents, in every language.
// docs/trees.md says which nodes have which.
package role

// The roles. A node may have several children in one, as a call's list has arguments.
const (
	Name        = "name"        // that is declared, or that the node is about
	Qualifier   = "qualifier"   // a name before a point in another, or a word such as const
	Type        = "type"        // of what is declared, or that is converted to
	Value       = "value"       // an expression that is given, returned or stored
	Declaration = "declaration" // or a part, clause or directive that stands among them
	Heading     = "heading"
	Parameters  = "parameters" // the list of them
	Parameter   = "parameter"
	Result      = "result"  // a function's type
	Parent      = "parent"  // a type that another extends
	Element     = "element" // of a list or a set; the type of an array's
	Index       = "index"
	Constraint  = "constraint"
	Declarator  = "declarator"
	Attribute   = "attribute" // or an aspect or a pragma
	Generics    = "generics"  // the list of a generic's own parameters
	Mode        = "mode"      // how a parameter is passed

	Condition = "condition"
	Then      = "then"
	Else      = "else"
	Body      = "body"
	Statement = "statement" // one of a sequence
	Label     = "label"
	Variable  = "variable" // that a loop controls, or that a statement reads into or opens
	From      = "from"
	To        = "to"
	Step      = "step"     // or the word that gives a loop's direction
	Selector  = "selector" // that chooses a branch
	Branch    = "branch"
	Choice    = "choice" // a value, name or type for which a branch or an association stands
	Handler   = "handler"

	Left      = "left"
	Operator  = "operator"
	Right     = "right"
	Operand   = "operand"
	Callee    = "callee"
	Arguments = "arguments" // the list of them
	Argument  = "argument"
	Prefix    = "prefix" // that is indexed, selected from or followed
	Member    = "member" // the field or attribute that is selected
	Width     = "width"  // of a written number, or of a bit-field
)
